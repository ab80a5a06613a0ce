"""NetworkX's blossom algorithm, as a solver of the problem `matching`.

Run:  pip install networkx && matchoid conform -- python examples/networkx_matching.py
"""

import json
import sys

import networkx as nx

for message in map(json.loads, sys.stdin):
    if message["op"] == "hello":
        reply = {"op": "hello", "name": "NetworkX", "tasks": ["max-weight"], "problem": "matching"}
    else:
        graph = nx.Graph()
        graph.add_weighted_edges_from(message["graph"]["edges"])
        reply = {"op": "result", "edges": list(nx.max_weight_matching(graph))}
    print(json.dumps(reply), flush=True)
