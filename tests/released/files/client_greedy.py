"""Greedy max-coverage behind protocol 1, with the standard library only. It approximates, so it needs --ratio.

Run:  matchoid conform -- python examples/greedy_coverage.py                  (fails)
      matchoid conform --ratio 1/2 -- python examples/greedy_coverage.py      (passes; skips ℓ > 1)
      matchoid conform --ratio 1/4 -- python examples/greedy_coverage.py 3    (passes; skips ℓ > 3)

The weight of the z heaviest covered points is monotone and submodular. The feasible sets of at most k elements form an
ℓ-system: two maximal ones within any set differ in size by a factor of at most ℓ. There greedy reaches 1/(ℓ + 1) of the
optimum (Fisher, Nemhauser and Wolsey, 1978). The better-known 1 − 1/e is for a limit on the size alone.
"""

import json
import sys
from fractions import Fraction
from typing import Any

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


def value(elements: list[Json], z: int) -> Fraction:
    covered = {point["id"]: Fraction(point["weight"]) for e in elements for point in e["points"]}
    return sum(sorted(covered.values(), reverse=True)[:z], Fraction())


def greedy(case: Json) -> list[str]:
    chosen: list[Json] = []
    candidates = list(case["elements"])
    while candidates and len(chosen) < case.get("k", len(case["elements"])):
        best = max(candidates, key=lambda e: value([*chosen, e], case["z"]))
        candidates.remove(best)  # An element that does not fit now never will.
        ids = [e["id"] for e in [*chosen, best]]
        if all(exchange(op="independent", matroid=i, set=ids)["value"] for i in best["in"]):
            chosen.append(best)
    return [e["id"] for e in chosen]


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    max_ell = int(sys.argv[1]) if len(sys.argv) > 1 else 1
    receive()
    case = exchange(op="hello", name="greedy", tasks=["max-coverage"])
    while True:
        if case["ell"] > max_ell:
            case = exchange(op="skip", reason=f"the promise of 1/{max_ell + 1} needs ℓ ≤ {max_ell}")
        else:
            case = exchange(op="result", elements=greedy(case))
