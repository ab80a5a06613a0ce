"""The checkers that have the last word. They use exact numbers and oracle queries, and share nothing with a search."""
