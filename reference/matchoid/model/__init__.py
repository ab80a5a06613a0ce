"""Matroids, matchoids and coverage functions: the objects of Section 2."""
