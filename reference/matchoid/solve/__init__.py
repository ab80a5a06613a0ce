"""Kernels and exact optima of whole instances, under a work limit."""
