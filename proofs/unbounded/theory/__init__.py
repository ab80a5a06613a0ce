"""The proof scripts. Nobody need read them: the kernel checks each step, and `statements/` says what they prove."""
