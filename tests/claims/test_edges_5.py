"""The contracts of Section 5 say no more and no less than the spec."""

from fractions import Fraction
from itertools import chain, repeat

import pytest

from matchoid import Instance, UniformMatroid
from matchoid.algorithms import bounds
from matchoid.algorithms.coverage_kernel import HashColoring
from matchoid.algorithms.hashing import IndependentFamily
from matchoid.claims import coverage_kernels, luck
from matchoid.claims.color_coding import inequality_1, lemma_5_1
from matchoid.model.coverage import Coverage
from tests.claims.edges import Result, at_least, at_most, contract, within
from tests.support import matching

fs = frozenset
HALF = Fraction(1, 2)
BOTH = pytest.mark.parametrize("claim", ["theorem-5.2", "theorem-5.3"])
TRIPLES = matching(["abc", "ade", "fgh"])


def named(*sets, rank=1, **weights):
    """Each element is the word of its points."""
    return Instance(sets, [UniformMatroid(sets, rank)], points={word: word for word in sets}, point_weights=weights)


WORDS = named("pq", "rs", "t", p=2, q=3)
LUCKY, UNLUCKY = [{"p": 0, "q": 1, "r": 0, "s": 0, "t": 0}.get], [{"p": 0, "q": 0, "r": 0, "s": 1, "t": 0}.get]


def test_inequality_1():
    c = Coverage({"a": [0, 1, 2], "b": [0, 1, 2, 4]}, {0: 3, 1: 5, 4: 7})
    given = {"c": c, "h": lambda p: p % 3, "A": fs("a"), "b": "b"}
    within((0, 1, 2), lambda C: contract("inequality-1", "C ⊆", **given)(C=C))
    within((0, 1, 2), lambda D: contract("inequality-1", "D ⊆", **given)(D=D))
    at_most(4, lambda n: contract("inequality-1", "≤")(result=Result(left=n, right=4)))
    assert inequality_1(**given, C=fs({1, 2}), D=fs({0})) == (6 + 3, 11)
    assert inequality_1(**given | {"A": fs("b")}, C=fs({1}), D=fs({0})) == (10, 10)


def test_the_hypotheses_of_lemma_5_1():
    represents = contract("lemma-5.1", "each R_C", instance=named("p", "q", "r", p=2), z=1, h="pq".count)
    assert [represents(R={(): R, (0,): ["r"]}) for R in ([], ["p"], ["p", "q", "r"], ["p", "q", "r", "?"])] == [
        False,
        True,
        True,
        False,
    ]
    assert not represents(R={(): ["p"], (0,): ["r", "p"]})
    colored = contract("lemma-5.1", "well-colored", z=3, h=lambda p: p)
    assert [colored(Z={p}) for p in range(-1, 6)] == [False, True, True, True, True, False, False]
    assert not colored(h=lambda p: 0, Z={0, 1})
    assert not colored(h={}.get, Z={0})
    points = contract("lemma-5.1", "at most z points", instance=named("pqr"), O={"pqr"})
    within("pqr", lambda Z: points(z=4, Z=Z))
    at_least(2, lambda z: points(z=z, Z=fs("pq")))


def test_the_conclusions_of_lemma_5_1():
    instance = named("p", "q", "r", "st", "u", rank=3, p=3, q=2, u=9)
    small = contract("lemma-5.1", "union", instance=instance, z=2, h=None, R={(): "pqru"}, O=fs("pq"))
    within("pq", lambda S: small(R={(): "p", (0,): "q"}, O=fs("pqr"), result=S))
    at_most(2, lambda n: small(result=fs("pqr"[:n])))
    assert not small(O=fs("pqru"), result=fs("pqru"))
    matches = contract("lemma-5.1", "S covers", instance=instance, Z=fs("qr"))
    covers = [["u"], ["st"], ["q", "r"], ["p", "r"], ["q", "st"]]
    assert [matches(result=S) for S in covers] == [False, False, True, True, True]


def test_lemma_5_1_moves_a_solution():
    instance = named("pr", "q", "pq", "s", "t", "r", rank=3, s=5, t=4)
    h = {"p": 0, "q": 1, "r": 2, "s": 0, "t": 1}.get
    colors = {e: set(map(h, e)) for e in instance.elements}
    sets = [(), (0,), (1,), (2,), (0, 1), (0, 2)]
    R = {C: [e for e in colors if colors[e] >= set(C)] for C in sets}
    assert lemma_5_1(instance, 3, h, R, fs({"pr", "pq", "r"}), fs("pq")) == {"s", "t"}
    assert lemma_5_1(instance, 3, h, R, fs({"pq", "r"}), fs("pqr")) == {"pq", "pr"}


def test_lemma_5_1_passes_over_a_heavier_element_that_does_not_fit():
    instance = Instance("pqr", [UniformMatroid("qr", 1)], points={e: e for e in "pqr"}, point_weights={"r": 2})
    R = {(): "pqr", (0,): "pr", (1,): "q"}
    assert lemma_5_1(instance, 2, "q".count, R, fs("pq"), fs("pq")) == {"p", "q"}


@BOTH
def test_the_parameters(claim):
    valid = contract(claim, "z ≥ 1", z=1, epsilon=None)
    at_least(1, lambda z: valid(z=z))
    assert [valid(epsilon=n * HALF) for n in range(-1, 4)] == [False, False, True, False, False]


@BOTH
def test_luck_keeps_the_optimum(claim):
    keeps = contract(claim, "R keeps", instance=WORDS, z=2, epsilon=HALF)
    assert keeps(result=Result(colorings=LUCKY, R={"pq"}))
    assert not keeps(result=Result(colorings=LUCKY, R={"rs"}))
    assert keeps(result=Result(colorings=UNLUCKY, R={"rs"}))
    assert keeps(epsilon=None, result=Result(colorings=UNLUCKY, R={"rs"})) == (claim == "theorem-5.2")


@BOTH
@pytest.mark.parametrize(("z", "m", "epsilon", "u"), [(2, 3, "1/8", 3), (3, 3, "1/10", 5), (3, 10**6, "1/10", 5)])
def test_enough_colorings(claim, z, m, epsilon, u):
    """The last family is too large to enumerate."""
    instance, family = named("pqr"), IndependentFamily(m, z)
    identity = HashColoring(family, 2**family.t, instance.coverage.numbers.get)
    enough = contract(claim, "probability", instance=instance, z=z, seed=0)
    at_least(u, lambda n: enough(epsilon=Fraction(epsilon), result=Result(colorings=[identity] * n)))
    assert enough(epsilon=None, result=Result(colorings=()))


@pytest.mark.parametrize(("bits", "share"), [(2, 0), (3, 0), (4, HALF)])
def test_a_family_is_enumerated_up_to_a_limit(bits, share, monkeypatch):
    assert luck.MOST_INDEX_BITS == 16
    monkeypatch.setattr(luck, "MOST_INDEX_BITS", 3)
    constant = Result(index_bits=bits, z=2, color=lambda index, x: 0)
    assert luck.well_coloring_share(HashColoring(constant, 0, int), (0, 1)) == share


def test_the_bet_on_bad_luck():
    """At ε = 1/3 the stake doubles or halves, and 2^39 < 10^12 < 2^40."""
    at_most(39, lambda n: luck.has_fair_seeds(chain([False] * n, repeat(True)), Fraction(1, 3)))
    seeds = iter([False, True, True, "unused"])
    assert luck.has_fair_seeds(seeds, Fraction(1, 3))
    assert next(seeds) == "unused"
    at_most(54, lambda n: luck.has_fair_seeds(chain([False] * n, repeat(True)), Fraction(3, 7)))  # by 5/3


@BOTH
def test_an_unlucky_seed_is_judged_by_the_next_ones(claim, monkeypatch):
    asked = []
    monkeypatch.setattr(coverage_kernels, "colorings_for", lambda *given: asked.append(given[-1]) or UNLUCKY)
    fair = contract(claim, "probability", instance=WORDS, z=2, seed=5)
    assert not fair(epsilon=Fraction(1, 1999), result=Result(colorings=UNLUCKY))
    assert asked == [6, 7, 8]


def test_theorem_5_2():
    def holds(words, z=3, epsilon=HALF, instance=TRIPLES, **fields):
        return contract("theorem-5.2", words)(instance=instance, z=z, epsilon=epsilon, result=Result(**fields))

    assert [holds("always has", 2, e, WORDS, colorings=UNLUCKY) for e in (None, HALF)] == [False, True]
    at_most(14, lambda u: holds("at most u colorings", colorings=range(u)))
    at_most(1, lambda u: holds("at most u colorings", 3, 1 - Fraction(1, 10**30), colorings=range(u)))
    at_most(bounds.perfect_colorings(5, 2), lambda u: holds("at most u colorings", 2, None, WORDS, colorings=range(u)))
    at_most(14 * 16 * 1093, lambda n: holds("erratum 9", R=(), most_sets=n))
    at_most(7, lambda n: holds("erratum 9", R=range(n), most_sets=7))
    at_most(
        569_687, lambda n: holds("with an ε", 3, Fraction(2, 3), R=range(n))
    )  # 64·e³·ln(3/2)·1093 is just below 569,688
    at_most(64 * 1093, lambda n: holds("with an ε", 3, Fraction(99, 100), R=range(n)))
    assert holds("with an ε", 1, None, R=range(10**9))
    at_most(4, lambda n: holds("z̄ points", most_points_in_a_set=n))
    at_most(15, lambda n: holds("a path", 6, path_steps=n))


@pytest.mark.parametrize(("z", "points", "bits"), [(1, "p", 2 * 2), (1, "pqr", 2 * 2), (5, "p", 6 * 4), (2, "pqrs", 9)])
def test_the_names_of_colorings(z, points, bits):
    def short(index_bits, index=0):
        h = Result(index=index, family=Result(index_bits=index_bits))
        return contract("theorem-5.2", "named by")(instance=named(points), z=z, result=Result(colorings=[h]))

    at_most(bits, short)
    at_most(3, lambda n: short(3, 2**n - 1))


def test_theorem_5_3():
    def holds(words, **fields):
        return contract("theorem-5.3", words)(instance=TRIPLES, z=3, epsilon=HALF, result=Result(**fields))

    at_most(14 * 16 * 1093, lambda n: holds("|R| ≤", R=range(n)))
    at_most(14 * 16 * (1093 + 3) * 3, lambda n: holds("queries", queries=n))


@pytest.mark.parametrize("theorem", [coverage_kernels.theorem_5_2, coverage_kernels.theorem_5_3])
def test_the_seed_is_0_unless_given(theorem):
    default, zero = (theorem(WORDS, 1, HALF, *seed).colorings for seed in ([], [0]))
    assert [h.index for h in default] == [h.index for h in zero]


def test_what_theorem_5_2_measures():
    assert coverage_kernels.theorem_5_2(named(), 1)[2:] == (0, 0, 0)
    assert coverage_kernels.theorem_5_2(named("p", "pq", "q", rank=2), 2)[2:] == (3, 2, 1)


def test_smaller_parameters():
    valid = contract("smaller-parameters", "1 ≤ y", z=3, y=1, cap=0)
    assert [valid(y=y) for y in range(5)] == [False, True, True, True, False]
    at_least(0, lambda cap: valid(cap=cap))
    assert [luck.is_lucky(WORDS, 2, colorings, 1) for colorings in (LUCKY, UNLUCKY)] == [True, False]
    keeps = contract("smaller-parameters", "holds an optimum", instance=WORDS, y=2, cap=1)
    assert [keeps(result={e}) for e in ("pq", "rs")] == [True, False]
