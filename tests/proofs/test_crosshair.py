"""Only an explicit confirmation counts, the contracts are on, and a harness that cannot fail is refused."""

from dataclasses import replace

import pytest

from matchoid import UniformMatroid
from matchoid.claims import CLAIMS, spans
from matchoid.claims.registry import HypothesisError
from proofs.crosshair import checks, domains
from proofs.crosshair.engine import analyze
from proofs.crosshair.harness import Sabotage, confirm
from proofs.crosshair.section_3 import PROPOSITION_2_1
from proofs.evidence import ProofFailure

TINY = domains.matroids(2)


def test_every_option_and_every_ranking_is_reached():
    seen = set()

    def look(inputs):
        w = inputs.weights[:3]
        seen.add((inputs.choose("abc"), *(a < b for a in w for b in w)))
        return True

    assert analyze(look).state == "confirmed"
    assert len(seen) == 3 * 13


def test_weights_are_unbounded_and_point_weights_are_not_negative():
    assert analyze(lambda inputs: inputs.weights[0] + inputs.weights[1] != -(10**9)).state == "refuted"
    assert analyze(lambda inputs: inputs.point_weights[0] >= 0).state == "confirmed"
    assert analyze(lambda inputs: inputs.point_weights[0] > 0).state == "refuted"


def test_a_time_out_or_a_crash_decides_nothing():
    assert analyze(lambda inputs: inputs.choose(range(10**9)) >= 0, timeout=0.1).state == "open"
    assert analyze(lambda inputs: inputs.weights[0] // 2 > 0).state == "open"


def test_contracts_stay_on_afterwards():
    analyze(lambda inputs: True)
    with pytest.raises(HypothesisError):
        spans.proposition_2_1(UniformMatroid("a", 1), frozenset("a"), frozenset())


def test_a_broken_conclusion_fails(monkeypatch):
    assert confirm(PROPOSITION_2_1, TINY)[0].counts["paths"] >= 4
    monkeypatch.setattr(*PROPOSITION_2_1.wrong)
    with pytest.raises(ProofFailure, match="is refuted"):
        confirm(PROPOSITION_2_1, TINY)


@pytest.mark.parametrize(
    "change",
    [
        {"calls": lambda matroid: [{"matroid": matroid, "S": frozenset(), "T": frozenset({9})}]},
        {"discards": lambda given, result: False},
        {"wrong": Sabotage("matchoid.claims.spans.Spans", spans.Spans)},
        {"wrong": Sabotage("matchoid.claims.spans.Spans", None)},
    ],
    ids=["no hypothesis met", "no discard", "harmless sabotage", "crashing sabotage"],
)
def test_a_vacuous_harness_fails(change):
    with pytest.raises(ProofFailure, match="vacuous"):
        confirm(replace(PROPOSITION_2_1, **change), TINY)


def test_all_14_results_have_a_check():
    numbered = {claim for claim in CLAIMS if claim.startswith(("proposition", "lemma", "theorem"))}
    assert len(numbered) == 14
    assert numbered <= {claim for check in checks(False) for claim in check.claims}
