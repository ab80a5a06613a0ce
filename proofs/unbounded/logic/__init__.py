"""The trusted part: formulas, definitions, the proof kernel and the solvers. It knows nothing of matroids."""
