"""Searches for an optimum and for its proof. None is trusted: `certificates` checks each proof that they write."""
