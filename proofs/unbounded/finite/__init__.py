"""Bounded checks on the proofs themselves: that they are about something, and about the right thing."""
