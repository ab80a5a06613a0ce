"""Edge lists and lists of sets, with their delimiters, headers and columns."""
