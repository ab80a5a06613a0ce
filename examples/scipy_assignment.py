"""SciPy's `linear_sum_assignment`, as a solver of the problem `assignment`.

Run:  pip install scipy && matchoid conform -- python examples/scipy_assignment.py

SciPy assigns every row or every column. So a missing edge counts as 0, and is then left out of the answer.
"""

import json
import sys

import numpy as np
from scipy.optimize import linear_sum_assignment

for message in map(json.loads, sys.stdin):
    if message["op"] == "hello":
        reply = {"op": "hello", "name": "SciPy", "tasks": ["max-weight"], "problem": "assignment"}
    else:
        left = message["left"]
        table = np.zeros((left, message["graph"]["vertices"] - left))
        for u, v, weight in message["graph"]["edges"]:
            table[u, v - left] = weight
        pairs = zip(*linear_sum_assignment(table, maximize=True), strict=True)
        reply = {"op": "result", "edges": [[int(i), int(left + j)] for i, j in pairs if table[i, j]]}
    print(json.dumps(reply), flush=True)
