"""Runs the checks of all levels, and reports only what they returned."""
