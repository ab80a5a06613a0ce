"""Instances that many tests share. Each family is crowded enough that the algorithms must discard elements."""

from random import Random

from matchoid import (
    GraphicMatroid,
    Instance,
    LaminarMatroid,
    LinearMatroid,
    PartitionMatroid,
    TransversalMatroid,
    UniformMatroid,
)
from matchoid.exhaustive.matroids import matchoids


def all_pairs(n):
    """Every matchoid of two matroids on parts of n elements, with the elements in decreasing weight."""
    return (Instance(range(n), pair, weights={e: n - e for e in range(n)}) for pair in matchoids(n, 2))


def matching(edges, weights=None):
    X = range(len(edges))
    members = {}
    for e, edge in enumerate(edges):
        for v in edge:
            members.setdefault(v, []).append(e)
    stars = {v: UniformMatroid(star, 1) for v, star in members.items()}
    return Instance(X, stars, weights=dict(enumerate(weights or ())))


def random_matroid(random, X):
    def each(make):
        return {e: make() for e in X}

    paths = [["a"], ["a", "b"], ["a", "c"], ["d"]]
    return random.choice(
        [
            lambda: UniformMatroid(X, random.randint(1, 3)),
            lambda: PartitionMatroid(each(lambda: random.randrange(3))),
            lambda: LaminarMatroid(each(lambda: random.choice(paths)), {"a": 2, "b": 1, "c": 2, "d": 1}),
            lambda: GraphicMatroid(each(lambda: (random.randrange(3), random.randrange(1, 5)))),
            lambda: LinearMatroid(each(lambda: [random.randrange(2) for _ in range(3)]), 2),
            lambda: TransversalMatroid(each(lambda: random.sample(range(4), random.randint(1, 2)))),
        ]
    )()


def crowded(seed, n=10, ell=2, m=6, sizes=(0, 1, 1, 1, 2, 2)):
    """Mixed families of low rank, with ties, loops and free elements, and small sets over m points."""
    random = Random(seed)
    X, indices = range(n), range(random.randint(ell, ell + 1))
    homes = [random.sample(indices, random.choice([ell] * 7 + [ell - 1, random.randint(0, ell)])) for _ in X]
    return Instance(
        X,
        [random_matroid(random, [e for e in X if i in homes[e]]) for i in indices],
        weights={e: random.randint(-1, n) for e in X},
        points={e: random.sample(range(m), random.choice(sizes)) for e in X},
        point_weights={p: random.randint(0, 5) for p in range(m)},
    )


def sunflower(seed, z, n=16, ell=1):
    """Sets of z − 1 points around one core, whose petals seldom meet, in matroids with few compatible pairs."""
    random = Random(seed)
    X, core = range(n), list(range(random.randint(0, z - 2)))
    points = {e: core + random.sample(range(z, z + 3 * n), z - 1 - len(core)) for e in X}
    blocks = [{e: random.choice([0] * 6 + [1, 2]) for e in X} for _ in range(ell)]
    return Instance(X, map(PartitionMatroid, blocks), points=points)


def without_loops(instance):
    return [e for e in instance.elements if not instance.matchoid.is_loop(e)]
