"""The inputs of the benchmarks. In a hard one, the heavier half of the edges all end at one of three hubs."""

import json
from random import Random

from matchoid import Instance, PartitionMatroid
from tests.support import matching

HUBS = 3


def edges(n, hard):
    """n weighted edges between two sides of n/10 vertices each, in random order."""
    random, side = Random(n), n // 10
    for _ in range(n):
        weight = random.randint(1, 10**6)
        u = random.randrange(HUBS if hard and weight > 10**6 // 2 else side)
        yield f"u{u}", f"v{random.randrange(side)}", weight


def csv_file(folder, n, hard):
    """A graph with odd cycles: half of the names on one side are those of the other."""
    rows = (
        f"{u},{v if int(v[1:]) % 2 else 'u' + str(int(v[1:]) + HUBS)},{weight}\n" for u, v, weight in edges(n, hard)
    )
    (path := folder / f"edges-{n}-{hard}.csv").write_text("Source,Target,Weight\n" + "".join(rows))
    return path


def jsonl_file(folder, n, hard):
    with (path := folder / f"edges-{n}-{hard}.jsonl").open("w") as file:
        print(json.dumps({"format": "matchoid/1", "default_matroid": {"type": "uniform", "rank": 1}}), file=file)
        for j, (u, v, weight) in enumerate(edges(n, hard)):
            print(json.dumps({"id": f"e{j}", "weight": weight, "in": {u: True, v: True}}), file=file)
    return path


def two_partitions(n, hard):
    left, right, weights = (dict(enumerate(column)) for column in zip(*edges(n, hard), strict=True))
    return Instance(range(n), [PartitionMatroid(left), PartitionMatroid(right)], weights=weights)


def stars(n, hard):
    """The same graph with one matroid a vertex."""
    listed = list(edges(n, hard))
    return matching([edge[:2] for edge in listed], [edge[2] for edge in listed])
