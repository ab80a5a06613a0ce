"""The checker of upper bounds: weak duality in each leaf of a tree of cases (spec/certificate.md)."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import groupby
from typing import Generic, NamedTuple

from matchoid.certificates.problem import Problem, Rejected, require
from matchoid.certificates.proof import AtMostK, AtMostZ, Branch, Cover, Leaf, Node, Proof, Rank, Rule, Sum, Terms
from matchoid.model.coverage import Point
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number


class Row(NamedTuple, Generic[E]):
    """Σ x[e]·x_e + Σ y[p]·y_p ≤ bound."""

    x: Mapping[E, int]
    y: Mapping[Point, int]
    bound: int


def optimal_value(P: Problem[E], S: Collection[E], proof: Proof[E], tick: Callable[[], None] = lambda: None) -> Number:
    """The value of S, if it is a solution and the proof shows that none is better. Otherwise `Rejected`."""
    value = P.feasible_value(S)
    require(proved_bound(P, proof, tick) <= value, "its bound is above the value of its solution")
    return value


def proved_bound(P: Problem[E], proof: Proof[E], tick: Callable[[], None] = lambda: None) -> Number:
    """A number that no solution exceeds, or `Rejected`. `tick` is called at each step, and may raise to stop."""
    require(type(proof.unit) in (int, Fraction) and proof.unit > 0, "the unit is not a positive number")
    rows: list[Row[E]] = []
    for rule in proof.rows:
        tick()
        try:
            rows.append(row_of(P, rule, rows))
        except Rejected as error:
            raise Rejected(f"row {len(rows)}: {error}") from None
    objective, bounds = in_units(P, proof.unit), []
    for leaf, fixed in leaves(P, proof.tree):
        tick()
        bounds.append(leaf_bound(objective, combination(rows, leaf.terms), leaf.divisor, fixed))
    return proof.unit * max(bounds)


def row_of(P: Problem[E], rule: Rule[E], earlier: Sequence[Row[E]]) -> Row[E]:
    match rule:
        case Rank():
            require(P.members.issuperset(rule.coefficients), "it has something that is not an element")
            return rank_row(P.M, rule)
        case Cover(p) if p in P.holders:
            return Row(dict.fromkeys(P.holders[p], -1), {p: 1}, 0)
        case AtMostK() if P.k is not None:
            return Row(dict.fromkeys(P.X, 1), {}, P.k)
        case AtMostZ() if P.z is not None:
            return Row({}, dict.fromkeys(P.holders, 1), P.z)
        case Sum(terms, divisor):
            return rounded(combination(earlier, terms), divisor)
    raise Rejected("the problem has no such point or limit")


def rank_row(M: Matchoid[E], rule: Rank[E]) -> Row[E]:
    """For each t, the elements with c_e ≥ t are spanned by those of the basis, so S has no more of them. Sum over t."""
    i, B, c = rule.matroid, frozenset(rule.basis), rule.coefficients
    require(all(i in M.memberships(e) for e in c), "it has something that is not an element of its matroid")
    require(all(map(is_natural, c.values())), "a coefficient is not a whole number, 0 or more")
    require(c.keys() >= B and (not B or M.oracle(i, B)), "its basis is not an independent set of its elements")
    for t, level in groupby(sorted(c, key=c.__getitem__), key=c.__getitem__):
        J = frozenset(b for b in B if c[b] >= t)
        require(not any(M.oracle(i, J | {e}) for e in level if e not in J), "its basis does not span its elements")
    return Row(c, {}, sum(c[b] for b in B))


def combination(rows: Sequence[Row[E]], terms: Terms) -> Row[E]:
    """A sum of non-negative multiples of true rows is true."""
    x: dict[E, int] = {}
    y: dict[Point, int] = {}
    for j, m in terms:
        require(is_natural(j) and j < len(rows), "a term names a row that does not come before it")
        require(is_natural(m), "a multiplier is not a whole number, 0 or more")
        for e, a in rows[j].x.items():
            x[e] = x.get(e, 0) + m * a
        for p, a in rows[j].y.items():
            y[p] = y.get(p, 0) + m * a
    return Row(x, y, sum(m * rows[j].bound for j, m in terms))


def rounded(row: Row[E], d: int) -> Row[E]:
    """No variable is negative, so rounding lowers the left side. That is then whole, so the right side may follow."""
    require(is_natural(d) and d > 0, "a divisor is not a whole number, 1 or more")
    return Row({e: q for e, a in row.x.items() if (q := a // d)}, {p: a // d for p, a in row.y.items()}, row.bound // d)


def in_units(P: Problem[E], unit: Number) -> Row[E]:
    """The objective, with each weight rounded up to whole units. No set is worth less under it."""

    def units(w: Number) -> int:
        return -(-w.numerator * unit.denominator // (w.denominator * unit.numerator))

    if P.coverage is None:
        return Row({e: units(P.w(e)) for e in P.X}, {}, 0)
    return Row(dict.fromkeys(P.X, 0), {p: units(P.coverage.weight(p)) for p in P.holders}, 0)


def leaf_bound(objective: Row[E], row: Row[E], d: int, fixed: Mapping[E, bool]) -> int:
    """d·objective is the row's left side plus a rest. Each variable adds the most of its rest that it can."""
    require(is_natural(d) and d > 0, "a divisor is not a whole number, 1 or more")
    taken = sum(d * objective.x[e] - row.x.get(e, 0) for e in fixed if fixed[e])
    free = sum(rest for e, w in objective.x.items() if (rest := d * w - row.x.get(e, 0)) > 0 and e not in fixed)
    points = sum(rest for p, w in objective.y.items() if (rest := d * w - row.y.get(p, 0)) > 0)
    return (row.bound + taken + free + points) // d


def leaves(P: Problem[E], tree: Sequence[Node[E]]) -> Iterator[tuple[Leaf, Mapping[E, bool]]]:
    """Each leaf, with the choices on the way to it, which hold until the next. Every set agrees with one leaf."""
    fixed: dict[E, bool] = {}  # in order from the root
    complete = False
    for node in tree:
        require(not complete, "the tree goes on after its last leaf")
        if isinstance(node, Branch):
            require(node.element in P.members, "the tree branches on something that is not an element")
            require(node.element not in fixed, "the tree branches twice on one element")
            fixed[node.element] = True
            continue
        yield node, fixed
        complete = True
        while fixed and complete:  # back to the last branch whose second case is still to come
            e, was_taken = fixed.popitem()
            if was_taken:
                fixed[e], complete = False, False
    require(complete, "the tree ends before every case has a leaf")


def is_natural(n: object) -> bool:
    """Only Python's own integers will do: a float rounds, and a machine integer overflows."""
    return type(n) is int and n >= 0
