"""Machine-checked evidence for the claims."""
