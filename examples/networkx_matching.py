"""NetworkX's blossom algorithm behind protocol 1: max-weight, on the cases that are matching problems.

Run:  pip install networkx && matchoid conform -- python examples/networkx_matching.py

A uniform matroid, or a block of a partition matroid, is a vertex if it has room for one element. An element is an edge
between its vertices. A case is skipped if an element has three vertices, or if a greater capacity can bind.
"""

import json
import math
import sys
from collections import defaultdict
from fractions import Fraction
from typing import Any

import networkx as nx

Json = dict[str, Any]


def vertices(instance: Json, k: int) -> dict[str, list[Any]] | None:
    """The vertices of each element that is no loop, or None if this is no matching problem."""
    ends = {str(e["id"]): [] for e in instance["elements"]}
    blocks = defaultdict(list)
    for e in instance["elements"]:
        for name, role in e.get("in", {}).items():
            matroid = instance.get("matroids", {}).get(name) or instance["default_matroid"]
            if matroid["type"] == "uniform":
                capacity = matroid["rank"]
            else:
                capacity = matroid.get("capacities", {}).get(str(role), matroid.get("capacity", 1))
            blocks[name, str(role), capacity].append(str(e["id"]))
    loops = set()
    for (name, block, capacity), members in blocks.items():
        if capacity == 0:
            loops.update(members)
        elif capacity < min(k, len(members)):
            if capacity > 1:
                return None
            for e in members:
                ends[e].append(("block", name, block))
    edges = {e: own for e, own in ends.items() if e not in loops}
    return edges if all(len(own) <= 2 for own in edges.values()) else None


def solve(case: Json) -> Json:
    edges = vertices(case["instance"], case["k"])
    if edges is None:
        return {"op": "skip", "reason": "not a matching problem"}

    # NetworkX is exact only if every weight is an int.
    weights = {e["id"]: Fraction(e["weight"]) for e in case["elements"]}
    scale = math.lcm(*(weight.denominator for weight in weights.values()))
    graph = nx.Graph()
    for e in sorted(edges, key=weights.__getitem__):  # Of parallel edges, the heaviest comes last and stays.
        if weights[e] > 0:
            u, v, *_ = *edges[e], ("private", e, 0), ("private", e, 1)
            graph.add_edge(u, v, weight=int(weights[e] * scale), element=e)

    # Each of n − 2k dummies is worth more than any edge and so takes a vertex, which leaves room for k edges.
    real = list(graph)
    heavy = 1 + max((weight for _, _, weight in graph.edges(data="weight")), default=0)
    graph.add_edges_from(((("dummy", d), v) for d in range(len(real) - 2 * case["k"]) for v in real), weight=heavy)

    matched = [graph.edges[edge] for edge in nx.max_weight_matching(graph)]
    return {"op": "result", "elements": [edge["element"] for edge in matched if "element" in edge]}


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    hello = {"op": "hello", "name": "NetworkX", "tasks": ["max-weight"], "families": ["uniform", "partition"]}
    for line in sys.stdin:
        message = json.loads(line, parse_float=Fraction)
        print(json.dumps(hello if message["op"] == "hello" else solve(message)), flush=True)
