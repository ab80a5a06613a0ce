"""Harnesses for Proposition 2.1 and Section 3."""

from collections.abc import Collection, Iterator, Sequence

from matchoid.algorithms.repset import Weight, guess_calls, rep_set
from matchoid.claims.representative_sets import pairs
from matchoid.claims.setting import Setting
from matchoid.claims.spans import Spans
from matchoid.exhaustive.matroids import TableMatroid
from matchoid.model.elements import subsets
from matchoid.model.instance import Instance
from matchoid.model.matchoid import Matchoid
from proofs.crosshair.harness import Arguments, Harness, Sabotage

SETTINGS = "k = 0 to 3; T is X, or X without its last element"


def _two_subsets(matroid: TableMatroid) -> Iterator[Arguments]:
    sets = list(map(frozenset, subsets(matroid.elements)))
    return ({"matroid": matroid, "S": S, "T": T} for S in sets for T in sets)


def _settings(instance: Instance[int]) -> Iterator[Arguments]:
    return ({"s": Setting(instance, k, T)} for k in range(4) for T in (instance.elements, instance.elements[:-1]))


def _calls(instance: Instance[int]) -> Iterator[Arguments]:
    return ({**given, "call": call} for given in _settings(instance) for call in given["s"].calls)


def _pairs(instance: Instance[int]) -> Iterator[Arguments]:
    for given in _settings(instance):
        yield from ({**given, "call": call, "B": B, "b": b} for B, b in pairs(given["s"]) for call in given["s"].calls)


def _matroids(instance: Instance[int]) -> Iterator[Arguments]:
    return ({**given, "i": i} for given in _pairs(instance) for i in instance.matroids)


def _solutions(instance: Instance[int]) -> Iterator[Arguments]:
    settings = [Setting(instance, k) for k in range(4)]
    return ({"s": s, "O": frozenset(O)} for s in settings for O in subsets(s.X))


def _discards(s: Setting[int], R: Collection[int]) -> bool:
    """For k ≤ 1 a discard is no achievement, so it does not count."""
    return s.k > 1 and any(e not in R and not s.M.is_loop(e) for e in s.T)


def _two_heaviest(M: Matchoid[int], w: Weight[int], k: int, T: Sequence[int]) -> tuple[int, ...]:
    """A wrong RepSet, which is right for k ≤ 1 and within every bound on the size."""
    return rep_set(M, w, k, T if k <= 1 else sorted(T, key=w, reverse=True)[:2])


PROPOSITION_2_1 = Harness(
    "proposition-2.1",
    "all S and T",
    _two_subsets,
    Sabotage("matchoid.claims.spans.Spans", lambda of_S, of_T: Spans(of_T, of_S)),
)

SECTION_3 = (
    Harness(
        "proposition-3.2",
        f"{SETTINGS}; every call",
        _calls,
        Sabotage("matchoid.algorithms.repset.without_span", lambda M, i, J_i, Y: tuple(a for a in Y if a not in J_i)),
    ),
    Harness(
        "lemma-3.4",
        f"{SETTINGS}; every call, B with |B| ≤ k, b and i",
        _matroids,
        Sabotage("matchoid.claims.guess.is_legitimate", lambda s, call, B, b: b in call.Y),
    ),
    Harness(
        "lemma-3.5",
        f"{SETTINGS}; every call, B with |B| ≤ k, and b",
        _pairs,
        Sabotage("matchoid.claims.setting.guess_calls", lambda M, w, k, T: guess_calls(M, lambda e: -w(e), k, T)),
    ),
    Harness(
        "theorem-3.6",
        SETTINGS,
        _settings,
        Sabotage("matchoid.claims.setting.rep_set", _two_heaviest),
        lambda given, result: _discards(given["s"], result.R),
    ),
    Harness(
        "theorem-3.7",
        "k = 0 to 3; every O",
        _solutions,
        Sabotage("matchoid.claims.setting.rep_set", _two_heaviest),
        lambda given, result: _discards(given["s"], result.R),
    ),
    Harness(
        "theorem-3.8",
        SETTINGS,
        _settings,
        Sabotage("matchoid.claims.space.low_space_rep_set", _two_heaviest),
        lambda given, result: _discards(given["s"], result[-1].R),
    ),
)
