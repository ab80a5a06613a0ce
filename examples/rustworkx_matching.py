"""The blossom algorithm of rustworkx, as a solver of the problem `matching`.

Run:  pip install rustworkx && matchoid conform -- python examples/rustworkx_matching.py
"""

import json
import sys

import rustworkx as rx

for message in map(json.loads, sys.stdin):
    if message["op"] == "hello":
        reply = {"op": "hello", "name": "rustworkx", "tasks": ["max-weight"], "problem": "matching"}
    else:
        graph = rx.PyGraph()
        graph.extend_from_weighted_edge_list([tuple(edge) for edge in message["graph"]["edges"]])
        reply = {"op": "result", "edges": list(rx.max_weight_matching(graph, weight_fn=int))}
    print(json.dumps(reply), flush=True)
