"""The largest k or z at which each kernel is found within a few seconds."""

from random import Random

import matchoid
from matchoid.solve.tasks import PARAMETERS

N, SECONDS, ELLS = 2000, 3, (1, 2, 3)
SIZES = (*range(1, 13), 15, 20, 30, 50, 100, 1000)
KERNELS = [
    ("repset", {}),
    ("repset", {"literal": True}),
    ("streaming-repset", {}),
    ("streaming-repset", {"literal": True}),
    ("oracle-coverage", {}),
    ("color-coding", {}),
    ("coverage-kernel", {"epsilon": 0.01}),
    ("coverage-kernel", {}),
]


def instance(ell):
    """Hyperedges of ℓ vertices out of N, each of which covers one or two of 100 points."""
    random, X, stars = Random(ell), range(N), {}
    for e in X:
        for v in random.sample(X, ell):
            stars.setdefault(v, []).append(e)
    return matchoid.Instance(
        X,
        [matchoid.UniformMatroid(star, 1) for star in stars.values()],
        weights={e: random.randrange(10**6) for e in X},
        points={e: random.sample(range(100), random.randint(1, 2)) for e in X},
        point_weights={p: random.randrange(10**6) for p in range(100)},
    )


def largest(given, task, options):
    reached = "none"
    for size in SIZES:
        try:
            matchoid.kernel(given, task, **{PARAMETERS[task][0]: size}, **options, work_limit=SECONDS)
        except matchoid.WorkLimitError:
            return reached
        reached = str(size)
    return f"{reached} or more"


def table():
    yield "| kernel | " + " | ".join(f"ℓ = {ell}" for ell in ELLS) + " |"
    yield "| --- " * (1 + len(ELLS)) + "|"
    instances = list(map(instance, ELLS))
    for task, options in KERNELS:
        name = " ".join([task, *(f"--{key}" + f" {value}" * (value is not True) for key, value in options.items())])
        yield f"| `{name}`, {PARAMETERS[task][0]} | " + " | ".join(largest(i, task, options) for i in instances) + " |"
