"""CrossHair, run so that the package's contracts stay on and only an explicit confirmation counts."""

from collections.abc import Callable
from typing import Literal, NamedTuple

import icontract._checkers

from proofs.crosshair.inputs import Inputs

TIMEOUT = 3600.0
"""Seconds for a harness, and for one path. Running out leaves the harness open, which is a failure."""


class Verdict(NamedTuple):
    state: Literal["confirmed", "refuted", "open"]
    message: str


def analyze(holds: Callable[[Inputs], bool], timeout: float = TIMEOUT) -> Verdict:
    """Whether a function is true on every path. An exception in it leaves the question open."""
    enforcers = dict(vars(icontract._checkers))
    from crosshair import NoTracing
    from crosshair.core import analyze_function
    from crosshair.core_and_libs import run_checkables
    from crosshair.options import AnalysisKind, AnalysisOptionSet
    from crosshair.statespace import MessageType

    vars(icontract._checkers).update(enforcers)  # importing core_and_libs switches off every contract in the process

    def harness(
        choices: tuple[int, int, int, int, int, int, int],
        weights: tuple[int, int, int, int, int],
        point_weights: tuple[int, int, int, int],
    ) -> bool:
        """
        pre: all(weight >= 0 for weight in point_weights)
        post: _
        """
        with NoTracing():  # type: ignore[no-untyped-call]
            return holds(Inputs(choices, weights, point_weights))

    options = AnalysisOptionSet(
        analysis_kind=[AnalysisKind.PEP316],
        per_condition_timeout=timeout,
        per_path_timeout=timeout,
        max_uninteresting_iterations=0,  # no limit
    )
    messages = run_checkables(analyze_function(harness, options))
    states, text = [message.state for message in messages], " ".join(message.message for message in messages)
    if states == [MessageType.CONFIRMED]:
        return Verdict("confirmed", text)
    return Verdict("refuted" if states == [MessageType.POST_FAIL] else "open", text)
