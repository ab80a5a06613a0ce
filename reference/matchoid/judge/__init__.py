"""Verdicts on an answer, and the search for a counterexample. No judge runs the algorithm that it judges."""
