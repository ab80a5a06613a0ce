"""OR-Tools CP-SAT behind protocol 1: max-weight and max-coverage, on every type of matroid but the linear ones.

Run:  pip install ortools && matchoid conform -- python examples/cpsat.py
"""

import json
import math
import sys
from collections import defaultdict
from fractions import Fraction
from typing import Any

from ortools.sat.python import cp_model

Json = dict[str, Any]
FAMILIES = ["uniform", "partition", "laminar", "graphic", "transversal", "explicit"]


def constrain(model: cp_model.CpModel, matroid: Json, roles: Json, x: dict[str, cp_model.IntVar]) -> None:
    """Require that the chosen members of one matroid be independent. `roles` maps their ids to their roles."""
    users = defaultdict(list)  # What draws on each block, group, slot or vertex.
    match matroid["type"]:
        case "uniform":
            model.add(sum(x[e] for e in roles) <= matroid["rank"])
        case "partition" | "laminar":
            for e, role in roles.items():
                for group in role if isinstance(role, list) else [role]:
                    users[str(group)].append(x[e])
        case "transversal":
            for e, slots in roles.items():
                fills = {str(slot): model.new_bool_var("") for slot in slots}
                model.add(sum(fills.values()) == x[e])
                for slot, fill in fills.items():
                    users[slot].append(fill)
        case "graphic":  # In a forest, each edge leads down to a vertex of its own.
            depth = defaultdict(lambda: model.new_int_var(0, len(roles), ""))
            for e, (u, v) in roles.items():
                arcs = [(str(a), str(b), model.new_bool_var("")) for a, b in [(u, v), (v, u)]]
                model.add(sum(arc for _, _, arc in arcs) == x[e])
                for parent, child, arc in arcs:
                    model.add(depth[child] > depth[parent]).only_enforce_if(arc)
                    users[child].append(arc)
        case "explicit":
            bases = [(set(map(str, basis)), model.new_bool_var("")) for basis in matroid["bases"]]
            model.add_exactly_one(used for _, used in bases)
            for e in roles:
                model.add(x[e] <= sum(used for basis, used in bases if e in basis))
    for name, variables in users.items():
        model.add(sum(variables) <= matroid.get("capacities", {}).get(name, matroid.get("capacity", 1)))


def solve(case: Json) -> Json:
    model, instance = cp_model.CpModel(), case["instance"]
    x = {e["id"]: model.new_bool_var(e["id"]) for e in case["elements"]}
    model.add(sum(x.values()) <= case.get("k", len(x)))
    members = defaultdict(dict)
    for e in instance["elements"]:
        for name, role in e.get("in", {}).items():
            members[name][str(e["id"])] = role
    for name, roles in members.items():
        constrain(model, instance.get("matroids", {}).get(name) or instance["default_matroid"], roles, x)

    if case["task"] == "max-weight":
        terms = [(Fraction(e["weight"]), x[e["id"]]) for e in case["elements"]]
    else:
        coverers = defaultdict(list)
        for e in case["elements"]:
            for point in e["points"]:
                coverers[point["id"], Fraction(point["weight"])].append(x[e["id"]])
        terms = [(weight, model.new_bool_var("")) for _, weight in coverers]
        for (_, counted), chosen in zip(terms, coverers.values(), strict=True):
            model.add(counted <= sum(chosen))
        model.add(sum(counted for _, counted in terms) <= case["z"])

    scale = math.lcm(*(weight.denominator for weight, _ in terms))
    if sum(abs(weight) for weight, _ in terms) * scale > 2**53:  # CP-SAT measures its optimality gap in doubles.
        return {"op": "skip", "reason": "the weights need more than 53 bits"}
    model.maximize(sum(int(weight * scale) * variable for weight, variable in terms))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    if (status := solver.solve(model)) != cp_model.OPTIMAL:
        raise RuntimeError(f"CP-SAT ended with {solver.status_name(status)}")
    return {"op": "result", "elements": [e for e in x if solver.value(x[e])]}


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    hello = {"op": "hello", "name": "CP-SAT", "tasks": ["max-weight", "max-coverage"], "families": FAMILIES}
    for line in sys.stdin:
        message = json.loads(line, parse_float=Fraction)
        print(json.dumps(hello if message["op"] == "hello" else solve(message)), flush=True)
