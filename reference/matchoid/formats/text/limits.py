"""Limits that turn a runaway file into a prompt refusal. docs/input.md lists them."""

MOST_BYTES = 256 * 2**20
MOST_NESTING = 100
MOST_DIGITS = 100_000
MOST_EXPONENT = 10_000
MOST_FIELD_DIGITS = 500
MOST_DECLARED = 10**9
MOST_UNLISTED = 10**6
