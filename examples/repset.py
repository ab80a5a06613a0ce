"""RepSet (Algorithms 1 and 2) behind protocol 1, with the standard library only and exact weights.

Run:  matchoid conform -- python examples/repset.py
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


def independent(matroid: str | None, ids: list[str]) -> bool:
    """None is the free matroid, which holds the elements that are in no other (erratum 2)."""
    return matroid is None or exchange(op="independent", matroid=matroid, set=ids)["value"]


def is_loop(e: Json) -> bool:
    return not all(independent(i, [e["id"]]) for i in e["in"])


def repset(elements: list[Json], k: int, ell: int) -> tuple[list[Json], list[Json]]:
    """A joint k-representative set for elements that are no loops, and the calls to Guess that found it."""
    calls = []

    def guess(J: list[tuple[str | None, str]], Y: list[Json]) -> None:
        calls.append({"J": J, "pick": Y[0]["id"] if Y else None})
        if Y and len(J) < (k - 1) * ell:
            e, *rest = Y
            for i in e["in"] or [None]:
                J_i = [a for j, a in J if j == i] + [e["id"]]
                guess([*J, (i, e["id"])], [y for y in rest if i not in y["in"] or independent(i, [*J_i, y["id"]])])

    # The sort is stable, so among equal weights the earlier element wins.
    guess([], sorted(elements, key=lambda e: -Fraction(e["weight"])))
    picked = {call["pick"] for call in calls}
    return [e for e in elements if e["id"] in picked], calls


def solve(case: Json) -> Json:
    """The result. With `calls`, which is optional, a failure says at which call the proof stops."""
    k, ell = case["k"], case["ell"]
    if case["task"] == "repset":
        kept, calls = repset([e for e in case["elements"] if not is_loop(e)], k, ell)
        return {"elements": [e["id"] for e in kept], "calls": calls}
    kept = []
    while (arrival := exchange(op="next", keep=[e["id"] for e in kept]))["op"] == "element":
        if not is_loop(arrival["element"]):
            kept, _ = repset([*kept, arrival["element"]], k, ell)
    return {"elements": [e["id"] for e in kept]}


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    receive()
    case = exchange(op="hello", name="repset.py", tasks=["repset", "streaming-repset"])
    while True:
        case = exchange(op="result", **solve(case))
