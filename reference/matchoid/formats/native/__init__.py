"""The project's own JSON: `matchoid/1` instances, and answers."""
