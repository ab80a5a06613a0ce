"""The domains are what they say, the shortcuts change no answer, and a sweep can fail."""

from dataclasses import replace
from itertools import permutations, product

import pytest

from matchoid import Instance, UniformMatroid
from matchoid.claims import CLAIMS
from matchoid.claims.registry import HypothesisError
from matchoid.claims.setting import Setting
from matchoid.exhaustive.matroids import matchoids
from matchoid.model.elements import subsets
from proofs.evidence import ProofFailure
from proofs.exhaustive import checks, section_3, section_5
from proofs.exhaustive.contracts import Contracts, Refuted
from proofs.exhaustive.domains import set_systems
from proofs.exhaustive.memo import memoized, quick_setting
from proofs.exhaustive.sweep import DISCARDS, MET, Sweep
from proofs.exhaustive.wrong import WRONG
from tests.support import crowded

SMALL = Sweep("small", [section_3.one_matroid([4], [2], 1)], section_3.RESULTS, section_3.discards)


@pytest.mark.parametrize("deep", [False, True])
def test_each_claim_of_a_sweep_has_a_wrong_variant(deep):
    assert {claim for check in checks(deep) for claim in check.claims} == set(WRONG) <= set(CLAIMS)


def test_the_shards_add_up():
    whole, parts = SMALL.run(0, 1), [SMALL.run(j, 3) for j in range(3)]
    for evidence, *shards in zip(whole, *parts, strict=True):
        assert evidence.counts["instances"] == 68
        assert 0 < evidence.counts[DISCARDS] < evidence.counts[MET]
        assert evidence.counts == {key: sum(s.counts.get(key, 0) for s in shards) for key in evidence.counts}


def test_a_false_conclusion_names_its_instance():
    with WRONG["theorem-3.6"].sabotage(Contracts("theorem-3.6")), pytest.raises(Refuted, match="k or z = 2"):
        SMALL.run(0, 1)


@pytest.mark.parametrize(
    ("claim", "n", "k", "message"),
    [("lemma-3.4", 4, 1, "vacuous"), ("theorem-3.6", 1, 3, "vacuous"), ("theorem-3.6", 3, 1, "too small to refute")],
)
def test_a_domain_that_shows_nothing_fails(claim, n, k, message):
    sweep = replace(SMALL, families=[section_3.one_matroid([n], [k], 1)], claims={claim: SMALL.claims[claim]})
    with pytest.raises(ProofFailure, match=message):
        sweep.run(0, 1)


def test_the_shortcuts_agree_with_the_claim_functions():
    """Query counts are part of the results, so a cache in front of the counter would show."""
    plain, quick = Setting(crowded(1, n=5), 2), quick_setting(crowded(1, n=5), 2)
    for name, cases in (section_3.RESULTS | section_3.DEFINITIONS_AND_FACTS).items():
        expected = []
        for arguments in cases.arguments(plain):
            try:
                expected.append(CLAIMS[name](*arguments))
            except HypothesisError:
                expected.append(None)
        claim = Contracts(name)
        with memoized():
            assert [claim(*a) if claim.applies_to(a) else None for a in cases.arguments(quick)] == expected


def test_a_lemma_cannot_be_used_outside_its_hypotheses():
    with pytest.raises(ProofFailure, match="k ≥ 0"):
        Contracts("theorem-3.6")(Setting(Instance("a", [UniformMatroid("a", 1)]), -1))


def test_every_matchoid_reduces_to_one_in_the_domain():
    def shape(n, matroids):
        """ℓ, and the two matroids without the loops, with the other elements renumbered in order."""
        instance = Instance(range(n), matroids)
        name = {e: j for j, e in enumerate(e for e in range(n) if instance.is_feasible([e]))}
        families = (
            frozenset(
                tuple(map(name.get, S))
                for S in subsets([e for e in m.groundset() if e in name])
                if m.is_independent(frozenset(S))
            )
            for m in matroids
        )
        return instance.ell, len(name), frozenset(families)

    domain = {shape(*seed) for seed in section_3.reduced_pairs(range(4))}
    assert {shape(3, pair) for pair in matchoids(3, 2)} <= domain


def test_every_set_system_and_coloring_occurs_up_to_renaming():
    def canonical(sets):
        return tuple(sorted(tuple(p in P for P in sets) for p in set().union(*sets)))

    assert set(map(canonical, set_systems(3, [0, 1, 2]))) == set(
        map(canonical, product(subsets(range(6), 2), repeat=3))
    )
    renamed = {
        tuple(name[h(p)] for p in range(4)) for h in section_5.colorings(4, 3) for name in permutations(range(3))
    }
    assert len(renamed) == 3**4
