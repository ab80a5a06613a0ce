"""Verdicts on a solution to max-weight or max-coverage."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial

from matchoid.certificates.problem import Problem
from matchoid.certificates.witnesses import confirm_better, confirm_dependent
from matchoid.formats.native.exact_json import format_number
from matchoid.formats.text.reading import FilePath
from matchoid.judge.judgement import Verdict
from matchoid.judge.witness import first_fit_candidates
from matchoid.model.elements import E
from matchoid.model.errors import WorkLimitError
from matchoid.model.instance import Instance
from matchoid.model.matchoid import Index
from matchoid.solve.limit import Limit
from matchoid.solve.optima import Optimizer, checked


def judge_solution(
    instance: Instance[E], P: Problem[E], S: Sequence[E], limit: Limit, ratio: Fraction, certificate: FilePath | None
) -> Verdict:
    """S has at most k elements. It passes if it is feasible, and worth that share of the optimum."""
    claim, parts = P.task, dict[Index, list[E]]()
    for e in S:
        for i in P.M.memberships(e):
            parts.setdefault(i, []).append(e)
    for i, part in parts.items():
        if not P.M.oracle(i, frozenset(part)):
            checked(partial(confirm_dependent, P.M, S, i, part))
            return Verdict("fail", claim, f"the set is dependent in matroid {i!r}", {"matroid": i, "set": part})

    value = P.value(S)
    most = value / ratio if ratio else max(value, Optimizer(instance, P, limit).proved_bound())
    optimizer, worth = Optimizer(instance, P, limit, goal=most), format_number(value)
    optimizer.offer(S)
    try:
        optimizer.search(_candidates(P, limit), S, stop_above=most)
        if certificate is not None and optimizer.value == value:
            optimizer.prove()
    except WorkLimitError as error:
        if optimizer.value <= most:
            bound = optimizer.proved_bound()
            gap = f"no set is worth more than {format_number(bound)}, which is {format_number(bound - value)} more"
            raise WorkLimitError(f"it is feasible and worth {worth}, and {gap}, but {error}") from None

    best = format_number(optimizer.value)
    if optimizer.value <= most:
        if certificate is not None:
            optimizer.write_certificate(certificate, S)
        known = best if optimizer.is_optimal else f"at most {format_number(optimizer.proved_bound())}"
        grounds = "by direct search" if optimizer.proof is None else "by a checked proof"
        return Verdict("pass", claim, f"it is feasible and worth {worth}; the optimum is {known} ({grounds})")
    O = list(instance.arrange(optimizer.best))
    checked(lambda: confirm_better(replace(P, M=instance.matchoid), O, most))  # even past the work limit
    reason = f"the set is worth {worth}, but O is worth {best}"
    reason += "" if ratio == 1 else f", and the promised ratio is {format_number(ratio)}"
    if optimizer.is_optimal:
        return Verdict("fail", claim, reason, {"O": O, "optimum": optimizer.value, "value": value})
    witness = {"O": O, "better": optimizer.value, "bound": optimizer.proved_bound(), "value": value}
    return Verdict("fail", claim, reason, witness, ("O may not be optimal, but no set is worth more than the bound",))


def _candidates(P: Problem[E], limit: Limit) -> Sequence[E]:
    """Elements among which there is an optimum."""
    if P.coverage is not None or P.k is None:
        return P.X
    return first_fit_candidates(P.M, P.k, sorted(P.X, key=P.w, reverse=True), limit) if P.k else ()
