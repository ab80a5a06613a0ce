"""What every reader shares: bytes into text, numbers, messages, limits, and writing."""
