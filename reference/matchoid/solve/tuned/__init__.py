"""The fast forms of Algorithms 1, 2 and 4. Each returns exactly what the literal one does."""
