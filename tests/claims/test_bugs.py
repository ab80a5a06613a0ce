"""Each conclusion is false under some bug in the code that it is about, and the claim then raises.

Proposition 2.1, the definitions and two clauses of `least-representative-set` are about no algorithm. Their bugs are
in the code for spans and exchanges.
"""

import inspect
from fractions import Fraction

import pytest

from matchoid import Instance, PartitionMatroid, UniformMatroid
from matchoid.certificates.problem import Problem
from matchoid.certificates.proof import AtMostK, Leaf, Proof, Rank
from matchoid.claims import CLAIMS, ConclusionError, HypothesisError, Setting, representative_sets
from matchoid.claims.coverage_kernels import colorings_for
from tests.algorithms.test_oracle_coverage import figure_1
from tests.claims import bugs
from tests.support import matching

fs = frozenset
TINY, HALF = Fraction(1, 10**6), Fraction(1, 2)


def uniform(rank, k, n=8, ties=False):
    return Setting(
        Instance(range(n), [UniformMatroid(range(n), rank)], weights={e: 1 if ties else n - e for e in range(n)}), k
    )


def rising(rank, k, n=8):
    s = uniform(rank, k, n)
    return Setting(s.instance, k, s.X[::-1])


def graph(k=2, weights=(5, 4, 3, 2, 1)):
    return Setting(matching(["ab", "bc", "de", "fg", "ad"], weights), k)


def at(s, j, *more):
    return s, s.calls[j], *more


def one_of(many, *free, rank=1, **weights):
    """Numbered sets: `rank` of the first may be taken, and any of the rest."""
    sets = dict(enumerate(map(list, [*many, *free])))
    return Instance(sets, [UniformMatroid(range(len(many)), rank)], points=sets, point_weights=weights)


def singles(n, rank=1):
    return one_of([[p] for p in range(n)], rank=rank)


def needs_two_colors():
    """The optimum is the last set, which no single color favours."""
    return one_of(["pa", "qb", "pq"], p=5, q=4, a=1, b=1)


def twin_calls():
    s = Setting(matching(["ab", "ac", "bd", "ef", "gh"]), 3)
    return s, s.calls[2]


def lemma_5_1_on(instance, O, Z):
    return instance, 2, {"p": 0, "a": 1, "q": 1, "b": 0, "r": 0}.get, None, fs(O), fs(Z)


def proof_for(s, unit, *rows):
    return Problem(s.M, s.X, s.w, s.k), Proof(unit, rows, [Leaf([(0, 2)])])


BLOCKS = PartitionMatroid({0: "x", 1: "x", 2: "y", 3: "y"})
ROWS = [
    ("proposition-2.1", "(1)", bugs.SPAN_LACKS_THE_SET, lambda: (BLOCKS, fs({1}), fs({0}))),
    ("proposition-2.1", "(2)", bugs.SPAN_IS_ONE_SIDED, lambda: (BLOCKS, fs({0}), fs({1}))),
    ("definition-3.1", "agrees", bugs.EXCHANGE_MAY_BE_IN_B, lambda: (uniform(2, 2), [0])),
    ("proposition-3.2", "(1)", bugs.REMOVES_NO_SPAN, lambda: at(uniform(1, 3), -1)),
    ("proposition-3.2", "(2)", bugs.REMOVES_NO_SPAN, lambda: at(uniform(1, 3), 1)),
    ("definition-3.3", "equivalently", bugs.SPAN_IS_THE_SET, lambda: at(graph(), 1, fs({4, 3}), 3)),
    (
        "lemma-3.4",
        "|J_i| <",
        bugs.REMOVES_NO_SPAN,
        lambda: at(Setting(matching(["a", "a", "a", "b"]), 2), 1, fs({2, 3}), 3, "a"),
    ),
    ("lemma-3.5", "w(e) ≥ w(b)", bugs.PICKS_THE_LIGHTEST, lambda: at(graph(), 0, fs({0, 2}), 2)),
    ("lemma-3.5", "some child", bugs.REMOVES_TOO_MUCH, lambda: at(uniform(2, 2), 0, fs({0, 5}), 5)),
    ("lemma-3.5", "makes the call", bugs.TOO_SHALLOW, lambda: at(uniform(2, 2), 0, fs({0, 5}), 5)),
    ("theorem-3.6", "R is a joint", bugs.LOSES_THE_LEAVES, lambda: (uniform(2, 2),)),
    ("theorem-3.6", "each legitimate path", bugs.LOSES_THE_LEAVES, lambda: (uniform(2, 2),)),
    ("theorem-3.6", "number of calls", bugs.TOO_DEEP, lambda: (uniform(8, 2),)),
    ("theorem-3.6", "if ℓ = 1", bugs.TOO_DEEP, lambda: (uniform(8, 2),)),
    ("theorem-3.6", "queries", bugs.ASKS_AGAIN_AND_AGAIN, lambda: (uniform(2, 2),)),
    ("theorem-3.7", "S ⊆ R", bugs.LOSES_THE_LEAVES, lambda: (uniform(2, 2), fs({4, 5}))),
    ("theorem-3.7", "w(S) ≥ w(O)", bugs.PICKS_THE_LIGHTEST, lambda: (uniform(2, 2), fs({4, 5}))),
    ("theorem-3.7", "an optimum", bugs.LOSES_THE_LEAVES, lambda: (uniform(2, 2), fs())),
    ("theorem-3.7", "|R| ≤", bugs.KEEPS_EVERYTHING, lambda: (uniform(2, 2), fs())),
    ("theorem-3.7", "queries", bugs.ASKS_AGAIN_AND_AGAIN, lambda: (uniform(2, 2), fs())),
    ("theorem-3.8", "after each arrival", bugs.LOW_SPACE_TOO_SHALLOW, lambda: (rising(2, 2),)),
    ("theorem-3.8", "|R| ≤", bugs.STREAM_DROPS_NOTHING, lambda: (rising(2, 2),)),
    ("theorem-3.8", "one element besides", bugs.STREAM_HOLDS_ALL_IT_SAW, lambda: (rising(2, 2),)),
    ("theorem-3.8", "steps", bugs.LOW_SPACE_TOO_DEEP, lambda: (rising(8, 2),)),
    ("theorem-3.8", "bits", bugs.LOW_SPACE_TOO_DEEP, lambda: (rising(8, 2),)),
    ("lemma-4.1", "(1)", bugs.SAME_BY_COUNTS_ALONE, lambda: (one_of(["p", "q", "pq"]).coverage, 0, 1, 2)),
    ("lemma-4.1", "(2)", bugs.APART_FORGETS_THE_PARENT, lambda: (one_of(["p", "p", "pq"]).coverage, 0, 1, 2)),
    *((lemma, "(1)", bugs.ENTERS_THE_FIRST_CHILD, lambda: (figure_1(), 4, 8)) for lemma in ("lemma-4.2", "lemma-4.3")),
    *((lemma, "(2)", bugs.NEVER_DESCENDS, lambda: (figure_1(), 4, 4)) for lemma in ("lemma-4.2", "lemma-4.3")),
    ("lemma-4.3", "(3)", bugs.OFFERS_TO_EVERY_SET, lambda: (figure_1(), 4, 1)),
    ("lemma-4.3", "(4)", bugs.LATER_IS_HEAVIER, lambda: (singles(2), 2, 1)),
    ("theorem-4.4", "S ⊆ R", bugs.USES_ONE_SET, lambda: (one_of("abc", "a"), 2, fs({2, 3}))),
    ("theorem-4.4", "|S| ≤ z", bugs.ONE_POINT_SHORT_IS_ENOUGH, lambda: (singles(2, 2), 2, fs({0, 1}))),
    ("theorem-4.4", "R and the trees", bugs.STREAM_DROPS_NOTHING, lambda: (singles(37, 2), 2, fs({0, 1}))),
    ("theorem-4.4", "N nodes", bugs.ALWAYS_A_NEW_CHILD, lambda: (one_of("p" * 11, "q"), 2, fs({0, 11}))),
    ("theorem-4.4", "a path", bugs.LOW_SPACE_TOO_DEEP, lambda: (singles(5, 5), 2, fs({0, 1}))),
    ("theorem-4.4", "value queries", bugs.ASKS_VALUES_AGAIN, lambda: (singles(5, 2), 2, fs({0, 1}))),
    ("inequality-1", "≤", bugs.ADDS_EVERY_COLOR, lambda: (one_of(["pq"]).coverage, "q".count, fs(), fs(), fs({0}), 0)),
    ("lemma-5.1", "union", bugs.ONLY_SINGLE_COLORS, lambda: lemma_5_1_on(needs_two_colors(), {2}, "pq")),
    (
        "lemma-5.1",
        "S covers",
        bugs.LIGHTEST_OF_EACH_COLOR,
        lambda: lemma_5_1_on(one_of(["r", "pb"], p=5, r=3), {1}, "p"),
    ),
    *(
        row
        for theorem in ("theorem-5.2", "theorem-5.3")
        for row in [
            (theorem, "R keeps", bugs.PREFERS_LIGHT_SETS, lambda: (one_of("abp", p=2), 1, None, 0)),
            *(
                (theorem, "probability", bug, lambda: (needs_two_colors(), 2, TINY, 0))
                for bug in (bugs.CONSTANT_COLORINGS, bugs.ONE_COLORING_REPEATED, bugs.TOO_FEW_COLORINGS)
            ),
            (
                theorem,
                "probability",
                bugs.MOST_OF_THE_FAMILY_IS_CONSTANT,
                lambda: (one_of(["pqr"]), 3, HALF, 0),
            ),
        ]
    ),
    (
        "theorem-5.2",
        "always has",
        bugs.ONE_PERFECT_COLORING,
        lambda: (one_of(["ab", "cd", "ac"], a=3, c=3), 2, None, 0),
    ),
    ("theorem-5.2", "at most u colorings", bugs.ONE_COLORING_TOO_MANY, lambda: (needs_two_colors(), 2, HALF, 0)),
    ("theorem-5.2", "at most u colorings", bugs.TOO_MANY_PLACES, lambda: (needs_two_colors(), 2, None, 0)),
    ("theorem-5.2", "erratum 9", bugs.STREAM_DROPS_NOTHING, lambda: (singles(9), 1, HALF, 0)),
    ("theorem-5.2", "with an ε", bugs.STREAM_DROPS_NOTHING, lambda: (singles(9), 1, HALF, 0)),
    ("theorem-5.2", "z̄ points", bugs.STORES_EVERY_POINT, lambda: (one_of(["pqr"]), 2, HALF, 0)),
    ("theorem-5.2", "a path", bugs.LOW_SPACE_TOO_DEEP, lambda: (singles(5, 5), 2, HALF, 0)),
    ("theorem-5.2", "named by", bugs.LONG_NAMES, lambda: (needs_two_colors(), 2, HALF, 0)),
    ("theorem-5.3", "|R| ≤", bugs.KEEPS_EVERYTHING, lambda: (singles(9), 1, HALF, 0)),
    ("theorem-5.3", "queries", bugs.ASKS_AGAIN_AND_AGAIN, lambda: (singles(9, 2), 2, HALF, 0)),
    (
        "order-independence",
        "∪ B) =",
        bugs.TIES_DEPEND_ON_THE_SIZE,
        lambda: (uniform(1, 1, 3, True), fs({0, 1}), fs({2})),
    ),
    ("order-independence", "Algorithm 2", bugs.STREAM_KEEPS_ONE_LESS, lambda: (uniform(2, 2), fs(range(8)), fs())),
    ("least-representative-set", "L is a joint", bugs.EXCHANGE_MAY_BE_IN_B, lambda: (uniform(2, 2),)),
    ("least-representative-set", "every other", bugs.EXCHANGE_MUST_BE_B, lambda: (uniform(2, 2),)),
    ("least-representative-set", "L ⊆", bugs.TOO_SHALLOW, lambda: (uniform(2, 2),)),
    ("few-candidates", "exactly when", bugs.TOO_SHALLOW, lambda: (uniform(2, 2), [0])),
    (
        "smaller-parameters",
        "holds an optimum",
        bugs.PREFERS_LIGHT_SETS,
        lambda: (X := one_of("abp", p=2), 2, colorings_for(X, 2, None, 0), 1, 1),
    ),
    ("same-flats", "(1)", bugs.PICKS_THE_LIGHTEST, lambda: at(uniform(2, 2), 1)),
    ("same-flats", "(2)", bugs.PICKS_THE_LIGHTEST, lambda: at(uniform(2, 2), 1)),
    ("same-flats", "(3)", bugs.TIES_DEPEND_ON_THE_BRANCH, twin_calls),
    ("roomy-branches", "R is a joint", bugs.TOO_SHALLOW, lambda: (uniform(2, 2),)),
    ("roomy-branches", "R ⊆", bugs.LOSES_THE_LEAVES, lambda: (uniform(2, 2),)),
    ("certificate-rules", "exceeds", bugs.ROUNDS_WEIGHTS_DOWN, lambda: proof_for(uniform(2, 1), 3, AtMostK())),
    (
        "certificate-rules",
        "obeys",
        bugs.TRUSTS_THE_BASIS,
        lambda: proof_for(uniform(2, 2), 1, Rank(0, [0], {0: 1, 1: 1})),
    ),
]


def clause(claim, words):
    (found,) = [c for c in CLAIMS[claim].__postconditions__ if words in c.description]
    return found


def test_every_conclusion_has_a_bug():
    covered = {id(clause(claim, words)) for claim, words, *_ in ROWS}
    assert [
        (name, c.description) for name in CLAIMS for c in CLAIMS[name].__postconditions__ if id(c) not in covered
    ] == []


@pytest.mark.parametrize(("claim", "words", "bug", "arguments"), ROWS, ids=[f"{row[0]} {row[1]}" for row in ROWS])
def test_a_bug_makes_the_clause_false(claim, words, bug, arguments, monkeypatch):
    function, contract = CLAIMS[claim], clause(claim, words)
    try:
        function(*arguments())
    except HypothesisError:
        assert claim in ("lemma-3.4", "certificate-rules")  # only the bug makes these apply
    with bugs.planted(bug):
        with pytest.raises(ConclusionError):
            function(*arguments())
        monkeypatch.setattr(representative_sets, "lemma_3_5", inspect.unwrap(CLAIMS["lemma-3.5"]))
        given = inspect.signature(function).bind(*arguments()).arguments
        given["result"] = inspect.unwrap(function)(**given)
        assert not contract.condition(*map(given.__getitem__, contract.condition_args))


@pytest.mark.parametrize(
    ("claim", "bug", "arguments"),
    [
        ("theorem-3.8", bugs.STREAM_USES_THE_ROOMY_GUESS, (rising(2, 2),)),
        ("theorem-4.4", bugs.STREAM_USES_THE_ROOMY_GUESS, (singles(3, 2), 2, [0, 1])),
        ("theorem-5.2", bugs.STREAM_USES_THE_ROOMY_GUESS, (singles(3), 1)),
        ("theorem-5.2", bugs.READS_THE_WHOLE_STREAM, (singles(3), 1)),
    ],
)
def test_a_run_cannot_hide_its_space(claim, bug, arguments):
    with bugs.planted(bug), pytest.raises(ConclusionError, match="goes through the low-space Guess"):
        CLAIMS[claim](*arguments)
