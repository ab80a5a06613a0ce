"""What is proved, and every definition that it needs. This folder imports only `logic/`, and writes every argument.

spec/statements.md prints it. A file here lists the claims that it states in its `CLAIMS`.
"""
