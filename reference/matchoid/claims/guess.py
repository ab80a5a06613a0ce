"""Section 3: what holds at a single call to Guess."""

from typing import Generic, NamedTuple

from matchoid.algorithms.repset import Call, MultiSet, without_span
from matchoid.claims.registry import claim, ensure, require
from matchoid.claims.setting import Setting
from matchoid.model.elements import E
from matchoid.model.matchoid import Index


def has_independent_parts(s: Setting[E], J: MultiSet[E]) -> bool:
    return all(s.M.part(i, J_i) == J_i and s.rank(i, J_i) == len(J_i) for i, J_i in J.parts.items())


@claim("proposition-3.2")
@require(lambda s, call: call in s.calls, "RepSet(T) makes the call Guess(J, Y)")
@ensure(lambda s, call: has_independent_parts(s, call.J), "(1) each J_i is independent in M_i")
@ensure(lambda call, result: call.Y == result, "(2) Y holds exactly the elements of T that no J_i spans")
def proposition_3_2(s: Setting[E], call: Call[E]) -> tuple[E, ...]:
    """J determines Y. Returns the Y that it determines."""
    return tuple(e for e in s.T if not any(s.in_span(i, call.J[i], e) for i in s.M.matroids_of(e)))


def adds_no_rank(s: Setting[E], J: MultiSet[E], B: frozenset[E], b: E) -> bool:
    return all(s.rank(i, s.rest(i, B, b) | J_i) == len(s.rest(i, B, b)) for i, J_i in J.parts.items())


@claim("definition-3.3")
@require(lambda s, B: s.M.is_feasible(B), "B is feasible")
@require(lambda s, B, b: b in B and b in s.T, "b ∈ B ∩ T")
@ensure(
    lambda s, call, B, b, result: result == (b in call.Y and adds_no_rank(s, call.J, B, b)),
    "equivalently, b ∈ Y and no J_i raises the rank of B_i − b",
)
def definition_3_3(s: Setting[E], call: Call[E], B: frozenset[E], b: E) -> bool:
    """(J, Y) is legitimate for (B, b) when b ∈ Y and each J_i lies in the span of B_i − b."""
    return is_legitimate(s, call, B, b)


def is_legitimate(s: Setting[E], call: Call[E], B: frozenset[E], b: E) -> bool:
    """Definition 3.3 as a predicate, which is false where the definition does not apply."""
    if not (b in B and b in call.Y and s.M.is_feasible(B)):
        return False
    return all(s.in_span(i, s.rest(i, B, b), a) for i, J_i in call.J.parts.items() for a in J_i)


def pick(s: Setting[E], call: Call[E]) -> E:
    """The element e that the call selects."""
    return max(call.Y, key=s.w)


@claim("lemma-3.4")
@require(lambda s, call, B, b, i: s.in_span(i, s.rest(i, B, b), pick(s, call)), "the pick e is in the span of B_i − b")
@require(lambda s, call, B, b: is_legitimate(s, call, B, b), "(J, Y) is legitimate for (B, b)")
@require(lambda s, call: call in s.calls, "RepSet(T) makes the call Guess(J, Y) (erratum 6)")
@ensure(lambda result: result > 0, "|J_i| < |B_i − b|")
def lemma_3_4(s: Setting[E], call: Call[E], B: frozenset[E], b: E, i: Index) -> int:
    """Where B blocks the pick, J_i has room left. Returns that room, |B_i − b| − |J_i|."""
    return len(s.rest(i, B, b)) - len(call.J[i])


class Step(NamedTuple, Generic[E]):
    """The pick e, and the legitimate child to go on with. There is no child when e is an exchange."""

    e: E
    child: Call[E] | None


def is_legitimate_child(s: Setting[E], call: Call[E], step: Step[E], B: frozenset[E], b: E) -> bool:
    e, child = step
    return (
        child is not None
        and child.i in s.M.matroids_of(e)
        and child.J == call.J.plus(child.i, e)
        and child.Y == tuple(a for a in call.Y if not s.in_span(child.i, child.J[child.i], a))
        and child.J.norm == call.J.norm + 1
        and is_legitimate(s, child, B, b)
    )


@claim("lemma-3.5")
@require(lambda s, call, B, b: is_legitimate(s, call, B, b), "(J, Y) is legitimate for (B, b)")
@require(lambda s, call: call in s.calls, "RepSet(T) makes the call Guess(J, Y) (erratum 6)")
@ensure(lambda s, b, result: s.w(result.e) >= s.w(b), "w(e) ≥ w(b)")
@ensure(
    lambda s, call, B, b, result: (
        s.is_exchange(B, b, result.e) if result.child is None else is_legitimate_child(s, call, result, B, b)
    ),
    "e ∉ B − b and B − b + e is feasible (erratum 1), or some child is legitimate and has ‖J′‖ = ‖J‖ + 1",
)
def lemma_3_5(s: Setting[E], call: Call[E], B: frozenset[E], b: E) -> Step[E]:
    """A legitimate call picks an exchange for b, or has a legitimate child."""
    e = pick(s, call)
    for i in s.M.matroids_of(e):
        if s.in_span(i, s.rest(i, B, b), e):
            J = call.J.plus(i, e)
            return Step(e, Call(J, without_span(s.M, i, J[i], call.Y), parent=call, i=i))
    return Step(e, None)
