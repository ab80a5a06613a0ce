"""For each claim, a sabotaged algorithm or a forged witness. Every domain of the claim must refute it."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from typing import Any
from unittest.mock import patch

from matchoid.algorithms import color_coding, low_space, repset
from matchoid.algorithms.oracle_coverage import Name, StreamingCoverage, marginal
from matchoid.certificates import optimality
from matchoid.claims import facts, guess, oracle_coverage
from matchoid.claims.setting import Setting
from proofs.exhaustive.contracts import Contracts


@dataclass(frozen=True)
class Wrong:
    text: str
    sabotage: Callable[[Contracts], AbstractContextManager[object]]


def replaced(text: str, owner: object, name: str, wrong: Callable[..., Any]) -> Wrong:
    """`wrong` is given the right function, and then its arguments. With no owner, it replaces part of the claim."""

    def sabotage(claim: Contracts) -> AbstractContextManager[object]:
        right = getattr(owner or claim, name)
        return patch.object(owner or claim, name, lambda *arguments: wrong(right, *arguments))

    return Wrong(text, sabotage)


def forged(text: str, wrong: Callable[..., Any]) -> Wrong:
    return replaced(text, None, "body", wrong)


def offer_to_every_set(state: StreamingCoverage[int], e: int, n: Name[int]) -> StreamingCoverage[int]:
    sets = {j: R_j.after(e, -e) for j, R_j in state.nodes[n].sets.items()}
    return replace(state, nodes={**state.nodes, n: replace(state.nodes[n], sets=sets)}, clock=state.clock + 1)


SHALLOW = replaced(
    "RepSet's depth bound is one too small",
    repset,
    "guess_calls",
    lambda right, M, w, k, T: (call for call in right(M, w, k, T) if call.J.norm < max((k - 1) * M.ell, 1)),
)
NO_SPANS = replaced(
    "Guess removes J_i from Y, and not its span",
    repset,
    "without_span",
    lambda _, M, i, J_i, Y: tuple(a for a in Y if a not in J_i),
)
LIGHTEST_POINTS = replaced(
    "Algorithm 4 prefers light points",
    color_coding,
    "color_weights",
    lambda right, heaviest, w: right(heaviest, lambda p: -w(p)),
)
SWAPPED = forged("the two sides are swapped", lambda right, *arguments: (r := right(*arguments))._make(r[::-1]))

WRONG = {
    "proposition-2.1": SWAPPED,
    "definition-3.1": replaced(
        "an exchange may lie in B − b (erratum 1)",
        Setting,
        "is_exchange",
        lambda _, s, B, b, e: s.w(e) >= s.w(b) and s.M.is_feasible(B - {b} | {e}),
    ),
    "proposition-3.2": NO_SPANS,
    "definition-3.3": replaced("J is ignored", guess, "is_legitimate", lambda _, s, call, B, b: b in call.Y),
    "lemma-3.4": forged("J_i has room for two", lambda right, *arguments: right(*arguments) - 1),
    "lemma-3.5": forged("the pick is always an exchange", lambda right, *a: right(*a)._replace(child=None)),
    "theorem-3.6": SHALLOW,
    "theorem-3.7": SHALLOW,
    "theorem-3.8": replaced(
        "the low-space Guess has a depth bound one too small",
        low_space,
        "low_space_picks",
        lambda right, M, w, k, T: (
            step for step in right(M, w, k, T) if len(low_space.steps(step[0])) < max((k - 1) * M.ell, 1)
        ),
    ),
    "lemma-4.1": replaced(
        "the test for the same points omits f(x|{a,b})",
        oracle_coverage,
        "cover_the_same_in",
        lambda _, f, a, b, x: marginal(f, x, {a}) == marginal(f, x, {b}),
    ),
    "lemma-4.2": replaced(
        "FindNode stays at the root", StreamingCoverage, "find_node", lambda _, state, e, n: (state, n)
    ),
    "lemma-4.3": replaced(
        "ProcessElem does not stop", StreamingCoverage, "process_elem", lambda _, *a: offer_to_every_set(*a)
    ),
    "theorem-4.4": replaced("a discarded b is not replaced", oracle_coverage, "stand_in", lambda _, *a: a[-1]),
    "inequality-1": SWAPPED,
    "lemma-5.1": forged("O is not moved", lambda _, instance, z, h, R, O, Z: O),
    "theorem-5.2": LIGHTEST_POINTS,
    "theorem-5.3": LIGHTEST_POINTS,
    "order-independence": replaced(
        "the stream runs with k − 1", facts, "streaming_rep_set", lambda right, M, w, k, T: right(M, w, k - 1, T)
    ),
    "least-representative-set": SHALLOW,
    "few-candidates": SHALLOW,
    "smaller-parameters": LIGHTEST_POINTS,
    "same-flats": NO_SPANS,
    "roomy-branches": SHALLOW,
    "certificate-rules": replaced(
        "a leaf's bound is one too low", optimality, "leaf_bound", lambda right, *arguments: right(*arguments) - 1
    ),
}
