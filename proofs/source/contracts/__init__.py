"""What is proved of each function. An auditor reads these, and may skip every `guide`."""
