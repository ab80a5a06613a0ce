"""SageMath's weighted matroid intersection behind protocol 1: max-weight, on the cases with at most two matroids.

Run:  pip install passagemath-modules && matchoid conform -- python examples/sage_intersection.py

Sage sees each matroid only through a rank function, which asks the kit's oracle.
"""

import json
import math
import sys
from collections.abc import Iterable
from fractions import Fraction
from functools import cache
from typing import Any

from passagemath_modules import Matroid

Json = dict[str, Any]


def exchange(**message: Any) -> Json:
    """Send one message and return the kit's next one."""
    print(json.dumps(message), flush=True)
    return receive()


def receive() -> Json:
    line = sys.stdin.readline()
    if not line:
        sys.exit()
    return json.loads(line, parse_float=Fraction)


def truncation(name: str | None, ground: list[str], k: int) -> Any:
    """The kit's matroid `name` (None is the free one), cut to rank k. Elements outside it are free in it."""

    @cache
    def independent(*ids: str) -> bool:
        return name is None or exchange(op="independent", matroid=name, set=ids)["value"]

    def rank(subset: Iterable[str]) -> int:
        basis: list[str] = []
        for e in sorted(subset):
            if len(basis) < k and independent(*basis, e):
                basis.append(e)
        return len(basis)

    return Matroid(groundset=ground, rank_function=rank)


def solve(case: Json) -> Json:
    names = sorted({name for e in case["elements"] for name in e["in"]})
    if len(names) > 2:
        return {"op": "skip", "reason": "more than two matroids"}
    exact = {e["id"]: Fraction(e["weight"]) for e in case["elements"]}
    scale = math.lcm(*(weight.denominator for weight in exact.values()))
    weights = {e: int(weight * scale) for e, weight in exact.items()}
    first, second = (truncation(name, list(weights), case["k"]) for name in [*names, None, None][:2])
    return {"op": "result", "elements": sorted(first.intersection(second, weights))}


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    receive()
    case = exchange(op="hello", name="SageMath", tasks=["max-weight"])
    while True:
        case = exchange(**solve(case))
