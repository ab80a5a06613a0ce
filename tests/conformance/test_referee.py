"""The rules of a conversation, through the helper that Python users call."""

from collections import Counter
from fractions import Fraction
from itertools import islice
from math import inf

import pytest

from matchoid import InputError
from matchoid.conformance.function import Function
from matchoid.conformance.messages import Hello
from matchoid.conformance.selection import Selection
from matchoid.conformance.shrink import shrink
from matchoid.conformance.subject import Subject
from matchoid.conformance.suite.mixtures import FAMILIES
from matchoid.conformance.trial import Trial
from matchoid.exhaustive.optima import feasible_sets
from matchoid.formats.native.document import parse_document
from matchoid.testing import Skip, assert_conforms
from tests.zoo import literal, wrong_color_coding, wrong_repset, wrong_solvers


def case(name):
    (found,) = Selection([name.partition("/")[0]], globs=[name]).cases()
    return found


STREAM, OFFLINE = case("streaming-repset/path/l1-k2-0"), case("repset/path/l1-k2-0")


def after_dropping(use):
    def implementation(message, kit):
        first = kit.next([])
        kit.next([])
        return use(kit, first) or []

    return implementation


@pytest.mark.parametrize(
    ("implementation", "status", "reason"),
    [
        (after_dropping(lambda kit, e: kit.independent(e["in"][0], [e["id"]]) and None), "failed", "asked about"),
        (after_dropping(lambda kit, e: kit.value([e["id"]])), "failed", "which it had dropped"),
        (after_dropping(lambda kit, e: kit.next([e["id"]]) and None), "failed", "it kept"),
        (after_dropping(lambda kit, e: [e["id"]]), "failed", "it returned"),
        (lambda message, kit: kit.next(["e0"]), "failed", "never given"),
        (lambda message, kit: [], "failed", "no kept element"),
        (lambda message, kit: kit.independent("nowhere", []), "error", "'nowhere'"),
        (lambda message, kit: [kit.next([]) for _ in range(5)], "error", "after `end`"),
    ],
)
def test_breaches_in_a_stream(implementation, status, reason):
    outcome = Trial(implementation)(STREAM)
    assert outcome.status == status
    assert reason in outcome.reason


def test_the_query_bound_is_exact():
    def asking(count):
        def implementation(message, kit):
            for _ in range(count):
                kit.independent("m0", [])
            return [e["id"] for e in message["elements"] if e["weight"] > 198]

        return Trial(implementation)(OFFLINE)

    assert asking((2 + 1) * 3).status == "passed"
    assert asking((2 + 1) * 3 + 1).verdict.witness == {"queries": 10, "bound": 9}


def test_value_queries_are_bounded_too():
    def endless(message, kit):
        while True:
            kit.value([])

    assert "value queries" in Trial(endless)(case("oracle-coverage/set/z2-f1-set1")).reason


def test_a_query_disregards_elements_outside_the_matroid():
    def implementation(message, kit):
        b = next(e for e in message["elements"] if e["weight"] == 199)
        assert kit.independent(b["in"][0], [e["id"] for e in message["elements"]] * 2)
        raise Skip("seen enough")

    assert Trial(implementation)(OFFLINE).reason == "seen enough"


def test_oracle_coverage_never_shows_points():
    hidden = case("oracle-coverage/set/z2-f1-set1")
    assert "point" not in repr([hidden.message(0, True), list(map(hidden.element, hidden.instance.elements))])


@pytest.mark.parametrize(
    ("kind", "name", "size"),
    [
        (wrong_repset.PicksTheLightest, "repset/classical/0", 2),
        (wrong_repset.DepthOneTooSmall, "repset/path/l2-k3-0110", 7),
        (wrong_repset.StreamRemembersWhatItDropped, "streaming-repset/late/0", 3),
        (wrong_color_coding.SingleColorsOnly, "color-coding/color-set/z3-01-0", 3),
    ],
)
def test_shrinking_ends_at_a_small_real_failure(kind, name, size):
    trial = Trial(kind.answer)
    subject = Subject(Function(kind.answer, Hello([kind.task]), interruptible=False), inf)
    small, finished = shrink(trial(case(name)), subject, inf)
    assert finished
    assert len(small.case.instance.elements) <= size
    assert trial(small.case).verdict == small.verdict
    assert Trial(getattr(literal, kind.__mro__[1].__name__).answer)(small.case).status == "passed"


def test_the_helper_counts_passes_and_raises_a_report():
    assert assert_conforms(literal.RepSet.answer, "repset", cases=["*/path/l2-k3-*"]) == 16
    with pytest.raises(AssertionError, match=r"(?s)FAILED repset/.*theorem-3.6.*B = .*was built to catch.*replay"):
        assert_conforms(wrong_repset.FirstBranchOnly.answer, "repset", cases=["*/path/*"])
    with pytest.raises(AssertionError, match="ZeroDivisionError"):
        assert_conforms(lambda message, kit: 1 / 0, "repset", cases=["*/edge/*"])
    with pytest.raises(AssertionError, match="nothing was judged"):
        assert_conforms(literal.RepSet.answer, "repset", cases=["nothing"])
    with pytest.raises(InputError, match="did you mean 'loops'"):
        assert_conforms(literal.RepSet.answer, "repset", tags=["loop"])


def test_a_ratio_is_held_exactly():
    greedy, traps = wrong_solvers.GreedyCoverage.answer, ["*/greedy-trap/*"]
    assert assert_conforms(greedy, "max-coverage", cases=traps, ratio=Fraction(63, 100)) == 12
    with pytest.raises(AssertionError, match=r"promised ratio is 0\.8"):
        assert_conforms(greedy, "max-coverage", cases=traps, ratio=0.8)


@pytest.mark.parametrize("ell", [1, 2, 3])
def test_greedy_is_held_to_its_true_ratio(ell):
    greedy, worst = wrong_solvers.GreedyCoverage.answer, [f"*/ratio/l{ell}"]
    assert assert_conforms(greedy, "max-coverage", cases=worst, ratio=Fraction(1, ell + 1)) == 1
    with pytest.raises(AssertionError):
        assert_conforms(greedy, "max-coverage", cases=worst, ratio=Fraction(101, 100 * (ell + 1)))


def test_families_bring_the_instance():
    def implementation(message, kit):
        assert {matroid["type"] for matroid in message["instance"]["matroids"].values()} == {"partition"}
        return literal.MaxWeight.answer(message, kit)

    assert 0 < assert_conforms(implementation, "max-weight", cases=["*/alternating/*"], families=["partition"]) < 24


def test_brute_force_on_the_structure_is_spared_a_large_k():
    """The least representative set has, for each feasible set of fewer than k elements, the best one that fits."""
    listed = Counter()

    def least(case, kit):
        instance = parse_document(case["instance"])
        M, order = instance.matchoid, sorted(instance.elements, key=instance.weight, reverse=True)
        sets = list(islice(feasible_sets(M, instance.elements, case["k"] - 1), 20_000))
        listed[case["id"]] = len(sets)
        return {e for S in sets for e in islice((e for e in order if e not in S and M.is_feasible((*S, e))), 1)}

    kinds = [f"repset/{kind}/*" for kind in ("deep", "circuit", "all-needed", "wrong-turns", "doubling")]
    assert assert_conforms(least, "repset", cases=kinds, families=FAMILIES) == len(listed) == 5
    assert max(listed.values()) < 20_000
    for asked in ({"cases": ["repset/circuit/34"]}, {"cases": ["*/circuit/34"], "tags": ["limits"]}):
        with pytest.raises(AssertionError, match="repset/circuit/34"):
            assert_conforms(lambda case, kit: [], "repset", families=FAMILIES, shrink_time=0, **asked)
