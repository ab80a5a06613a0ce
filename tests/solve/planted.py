"""Large instances with one element that is known to be needed, and on which the literal algorithms are affordable."""

from random import Random
from typing import NamedTuple

from matchoid import Instance, LinearMatroid, PartitionMatroid, UniformMatroid


class Planted(NamedTuple):
    """No kernel of T may lack b. `partners` are the rest of a solution with b, and lie outside T."""

    instance: Instance
    T: list
    b: object
    partners: list


class Opaque:
    """A matroid with no hint of its family."""

    def __init__(self, matroid):
        self.groundset, self.is_independent = matroid.groundset, matroid.is_independent


def deep_path(ell, k, seed, fillers=200, opaque=False):
    """Guess reaches b only at depth (k−1)ℓ, by one right turn at each rival. A wrong turn removes all that is left.

    Each rival has a matroid of rank 1 that it shares with a partner, and is parallel to b in its others. A filler is a
    lighter copy of a rival, and ties with other fillers.
    """
    random, depth = Random(seed), (k - 1) * ell
    own = [(place, "own") for place in range(ell)]
    spots = [(random.randrange(ell) - 0.5, f"spot {d}") for d in range(depth)]  # a spot may be any of the branches
    homes = {f"rival {d}": [spot, *own[:-1]] for d, spot in enumerate(spots)}
    weights = dict(zip(homes, random.sample(range(1000, 2000), depth), strict=True))
    for j in range(fillers):
        homes[f"filler {j}"], weights[f"filler {j}"] = homes[f"rival {random.randrange(depth)}"], random.randint(2, 9)
    homes["b"] = own
    T = random.sample(list(homes), len(homes))
    partners = {f"partner {j}": spots[j :: k - 1] for j in range(k - 1)}
    homes |= partners
    matroids = {i: UniformMatroid([e for e in homes if i in homes[e]], 1) for i in sorted({*own, *spots})}
    matroids = {i: Opaque(m) for i, m in matroids.items()} if opaque else matroids
    return Planted(Instance([*T, *partners], matroids, weights=weights), T, "b", list(partners))


def crowded_flat(k, seed, n=300):
    """ℓ = 1: hundreds of heavy vectors span k − 1 dimensions, and only the light b leaves them."""
    random = Random(seed)
    vectors = {e: [*(random.randrange(5) for _ in range(k - 1)), 0] for e in range(n)} | {"b": [1] * k}
    T = random.sample(list(vectors), n + 1)
    return Planted(
        Instance(T, [LinearMatroid(vectors, 5)], weights={e: random.randint(2, 60) for e in range(n)}), T, "b", []
    )


def color_set(ell, z, size, seed, fillers=100):
    """Only one set of so many colors keeps b: in each smaller one a decoy beats it. Returns that, and the coloring."""
    random = Random(seed)
    C, points, weights = random.sample(range(1 << (z - 1).bit_length()), size), {}, {}

    def add(e, colors, weight):
        points[e] = [(e, color) for color in colors]
        weights.update(dict.fromkeys(points[e], weight))

    for left_out in C:
        add(f"without {left_out}", [color for color in C if color != left_out], 101)
    for j in range(fillers):
        add(f"filler {j}", random.sample(C, random.randint(1, min(size, 3))), random.randint(1, 9))
    T = [*random.sample(list(points), len(points)), "b"]
    add("b", C, 100)
    instance = Instance(T, [UniformMatroid(T, 1)] * ell, points=points, point_weights=weights)
    return Planted(instance, T, "b", []), {p: p[1] for p in weights}


def late_petal(ell, z, seed, fillers=150):
    """The first z − 1 petals each meet the partner, so only the node's last set has one that completes z points."""
    random = Random(seed)
    points = {f"petal {p}": [p] for p in range(z - 1)} | {"b": [z - 1]}
    points |= {f"filler {j}": [random.randrange(z, 3 * z)] for j in range(fillers)}
    T = list(points)
    matroids = [PartitionMatroid(dict.fromkeys(T, 0))] * ell
    return Planted(Instance([*T, "partner"], matroids, points=points | {"partner": range(z - 1)}), T, "b", ["partner"])
