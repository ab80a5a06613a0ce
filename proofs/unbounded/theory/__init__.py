"""The axioms, the model of the algorithms, and the proofs, in the order of the paper."""
