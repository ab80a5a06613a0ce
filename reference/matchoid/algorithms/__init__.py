"""Algorithms 1 to 4 as the paper writes them. Nothing here is tuned."""
