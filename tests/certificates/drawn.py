"""Small instances for every finder, with weights of every kind."""

from fractions import Fraction
from random import Random

from matchoid import Instance, UniformMatroid
from tests.support import crowded, matching, random_matroid

WEIGHTS = [
    lambda random: 1,
    lambda random: random.randint(-1, 3),
    lambda random: random.randint(50, 99),
    lambda random: random.random(),
    lambda random: Fraction(random.randint(0, 9), random.randint(1, 9)),
    lambda random: 10**400 + random.randint(0, 9),
    lambda random: random.randint(1, 3) * 10 ** random.choice([0, 20, 40]),
]


class Hidden:
    """A matroid that is known only by its oracle."""

    def __init__(self, matroid):
        self.groundset, self.is_independent = matroid.groundset, matroid.is_independent


def drawn(seed, n=10):
    """A graph, a b-matching, a set packing, two matroids or a mixture; half of them behind oracles."""
    random, X = Random(seed), range(n)
    weight, kind = WEIGHTS[seed % len(WEIGHTS)], seed % 5
    if kind < 3:
        ends = [random.sample(range(n * 2 // 3), random.choice([[2] * 8 + [1, 0], [2], [2, 3]][kind])) for _ in X]
        stars = matching(ends).matroids.values()
        matroids = [UniformMatroid(star.groundset(), random.randint(1, 2) if kind == 1 else 1) for star in stars]
    elif kind == 3:
        matroids = [random_matroid(random, X) for _ in range(2)]
    else:
        matroids = crowded(seed, n, ell=random.randint(1, 3)).matroids.values()
    points = {e: random.sample(range(n), random.randint(0, 4)) for e in X}
    return Instance(
        X,
        map(Hidden, matroids) if random.random() < 0.5 else matroids,
        weights={e: weight(random) for e in X},
        points=points,
        point_weights={p: abs(weight(random)) for own in points.values() for p in own},
    ), random.choice([None, None, 0, 1, 2, 3, 4])
