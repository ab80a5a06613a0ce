"""Runs the checks of all four levels, and reports only what they returned."""
