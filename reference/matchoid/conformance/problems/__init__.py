"""Three classical problems, whose solvers get cases of their own and may answer in their own terms."""
