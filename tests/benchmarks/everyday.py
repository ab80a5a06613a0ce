"""Problems as users have them, for the benchmarks and the tests against peers. Each is an instance and its limits."""

from random import Random

from matchoid import GraphicMatroid, Instance, PartitionMatroid, UniformMatroid
from tests.support import matching

WEIGHTS = {
    "wide": lambda random: random.randint(1, 10**6),
    "medium": lambda random: random.randint(1, 100),
    "1 to 3": lambda random: random.randint(1, 3),
    "unit": lambda random: 1,
    "doubles": lambda random: random.random(),
    "vast": lambda random: 10**400 + random.randint(1, 100),
}


def graph(seed, vertices, edges, weights="wide"):
    """Different pairs, each with a weight."""
    random, found = Random(seed), {}
    while len(found) < edges:
        found[tuple(sorted(random.sample(range(vertices), 2)))] = WEIGHTS[weights](random)
    return found


def whole_matching(seed, vertices=301, edges=2000, weights="wide"):
    found = graph(seed, vertices, edges, weights)
    return matching(list(found), found.values()), {}


def assignment(seed, side=60, k=None, weights="medium"):
    random = Random(seed)
    w = {(u, v): WEIGHTS[weights](random) for u in range(side) for v in range(side)}
    return Instance(w, [PartitionMatroid({e: e[end] for e in w}) for end in (0, 1)], weights=w), {"k": k}


def branching(seed, vertices=60, arcs=500, weights="medium"):
    random = Random(seed)
    ends = {e: random.sample(range(vertices), 2) for e in range(arcs)}
    heads = PartitionMatroid({e: v for e, (_, v) in ends.items()})
    return Instance(ends, [GraphicMatroid(ends), heads], weights={e: WEIGHTS[weights](random) for e in ends}), {}


def b_matching(seed, vertices=80, edges=400, weights="medium"):
    random, w = Random(seed), graph(seed, vertices, edges, weights)
    stars = [UniformMatroid([e for e in w if v in e], random.randint(1, 3)) for v in range(vertices)]
    return Instance(w, stars, weights=w), {}


def triples(seed, side=30, count=300, k=20, weights="medium"):
    random = Random(seed)
    w = {tuple(random.randrange(side) for _ in range(3)): WEIGHTS[weights](random) for _ in range(count)}
    return Instance(w, [PartitionMatroid({e: e[end] for e in w}) for end in range(3)], weights=w), {"k": k}


def packing(seed, points=100, count=150, sizes=(2, 6), weights="medium"):
    random = Random(seed)
    sets = [random.sample(range(points), random.randint(*sizes)) for _ in range(count)]
    return matching(sets, [WEIGHTS[weights](random) for _ in sets]), {}


def covering(seed, points=300, count=150, sizes=(3, 10), k=20, weights="medium"):
    random = Random(seed)
    sets = {e: random.sample(range(points), random.randint(*sizes)) for e in range(count)}
    blocks = PartitionMatroid({e: random.randrange(15) for e in sets}, capacity=2)
    w = {p: WEIGHTS[weights](random) for own in sets.values() for p in own}
    return Instance(sets, [blocks], points=sets, point_weights=w), {"k": k}


def survey(seed, count=3000, questions=37, k=2):
    """Each set has one of two answers to each question, and some answers are rare."""
    random = Random(seed)
    chances = [random.choice([0.05, 0.15, 0.25, 0.5]) for _ in range(questions)]
    sets = {e: [(q, random.random() < chance) for q, chance in enumerate(chances)] for e in range(count)}
    return Instance(sets, points=sets), {"k": k}
