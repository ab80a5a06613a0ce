"""Files in, instances out."""
