"""From Python to obligations of the logic. This folder is trusted; ../README.md says what it accepts."""
