"""Section 3: what holds at a single call to Guess."""

from typing import Generic, NamedTuple

from matchoid.algorithms.repset import Call, MultiSet
from matchoid.claims.registry import claim, ensure, implies, require
from matchoid.claims.setting import Setting
from matchoid.model.elements import E
from matchoid.model.matchoid import Index


def has_independent_parts(s: Setting[E], J: MultiSet[E]) -> bool:
    return all(s.M.part(i, J_i) == J_i and s.rank(i, J_i) == len(J_i) for i, J_i in J.parts.items())


@claim("proposition-3.2")
@require(lambda s, call: s.makes(call), "RepSet(T) makes the call Guess(J, Y)")
@ensure(lambda s, call: has_independent_parts(s, call.J), "(1) each J_i is independent in M_i")
@ensure(lambda call, result: call.Y == result, "(2) Y holds exactly the elements of T that no J_i spans")
def proposition_3_2(s: Setting[E], call: Call[E]) -> tuple[E, ...]:
    """J determines Y. Returns the Y that it determines."""
    return s.unspanned(call.J)


def adds_no_rank(s: Setting[E], J: MultiSet[E], B: frozenset[E], b: E) -> bool:
    return all(
        s.M.part(i, J_i) == J_i and s.rank(i, s.rest(i, B, b) | J_i) == len(s.rest(i, B, b))
        for i, J_i in J.parts.items()
    )


@claim("definition-3.3")
@require(lambda s, B: B.issubset(s.X) and s.M.is_feasible(B), "B is feasible")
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
    if not (b in B and b in call.Y and B.issubset(s.X) and s.M.is_feasible(B)):
        return False
    return all(s.in_span(i, s.rest(i, B, b), a) for i, J_i in call.J.parts.items() for a in J_i)


@claim("lemma-3.4")
@require(
    lambda s, call, B, b, i: any(s.in_span(i, s.rest(i, B, b), e) for e in call.picked),
    "the pick e is in the span of B_i − b",
)
@require(lambda s, call, B, b: is_legitimate(s, call, B, b), "(J, Y) is legitimate for (B, b)")
@require(lambda s, call: s.makes(call), "RepSet(T) makes the call Guess(J, Y) (erratum 6)")
@ensure(lambda result: result > 0, "|J_i| < |B_i − b|")
def lemma_3_4(s: Setting[E], call: Call[E], B: frozenset[E], b: E, i: Index) -> int:
    """Where B blocks the pick, J_i has room left. Returns that room, |B_i − b| − |J_i|."""
    return len(s.rest(i, B, b)) - len(call.J[i])


class Step(NamedTuple, Generic[E]):
    """The pick e, and the legitimate child to go on with. There is no child when e is an exchange."""

    e: E
    child: Call[E] | None


def child_of(s: Setting[E], call: Call[E], i: Index, e: E) -> Call[E]:
    """The call with J′ = J +_i e and Y′ = Y − span(J_i + e), as the paper has it."""
    J = call.J.plus(i, e)
    Y = tuple(a for a in call.Y if not s.in_span(i, J[i], a))
    return Call(J, Y, (max(Y, key=s.w),) if Y else (), call, i)


def is_legitimate_child(s: Setting[E], call: Call[E], step: Step[E], B: frozenset[E], b: E) -> bool:
    e, child = step
    return (
        child is not None
        and child.i in s.M.matroids_of(e)
        and child == child_of(s, call, child.i, e)
        and child.J.norm == call.J.norm + 1
        and is_legitimate(s, child, B, b)
    )


@claim("lemma-3.5")
@require(lambda s, call, B, b: is_legitimate(s, call, B, b), "(J, Y) is legitimate for (B, b)")
@require(lambda s, call: s.makes(call), "RepSet(T) makes the call Guess(J, Y) (erratum 6)")
@ensure(
    lambda s, B, result: result.child is None or implies(len(B) <= s.k, s.makes(result.child)),
    "if |B| ≤ k, RepSet(T) makes the call to that child",
)
@ensure(
    lambda s, call, B, b, result: (
        s.is_exchange(B, b, result.e) if result.child is None else is_legitimate_child(s, call, result, B, b)
    ),
    "e ∉ B − b and B − b + e is feasible (erratum 1), or some child is legitimate and has ‖J′‖ = ‖J‖ + 1",
)
@ensure(
    lambda s, call, b, result: call.picked == (result.e,) and result.e in call.Y and s.w(result.e) >= s.w(b),
    "the call picks an e ∈ Y with w(e) ≥ w(b)",
)
def lemma_3_5(s: Setting[E], call: Call[E], B: frozenset[E], b: E) -> Step[E]:
    """A legitimate call picks an exchange for b, or has a legitimate child."""
    (e,) = call.picked or (b,)  # a call that picks nothing breaks the conclusion
    if not (blocking := s.blocking(B, b, e)):
        return Step(e, None)
    made = (Call(c.J, c.Y, c.picked, call, i) for i in blocking for c in s.calls_with(call.J.plus(i, e)))
    return Step(e, next(made, None) or child_of(s, call, blocking[0], e))
