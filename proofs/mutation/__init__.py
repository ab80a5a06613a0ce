"""Mutation testing of the algorithms and the claims. It measures the tests, and is evidence for no claim."""
