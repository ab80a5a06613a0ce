"""Searches for an optimum."""
