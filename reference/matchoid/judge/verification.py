"""The verdict on a certificate."""

from collections.abc import Mapping
from os import PathLike
from typing import TYPE_CHECKING, Any

from matchoid.certificates.problem import Problem, Rejected
from matchoid.formats.native.exact_json import format_number
from matchoid.formats.text.reading import FilePath
from matchoid.judge.judgement import Verdict
from matchoid.model.elements import E
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.instance import Instance, require_instance
from matchoid.model.numbers import natural, shown
from matchoid.solve.limit import DEFAULT_SECONDS, Limit
from matchoid.solve.tasks import make_task

if TYPE_CHECKING:
    from matchoid.formats.native.certificates import Certificate


def verify(
    instance: Instance[E],
    certificate: FilePath | Mapping[str, Any],
    task: str | None = None,
    *,
    k: int | None = None,
    z: int | None = None,
    work_limit: float | None = DEFAULT_SECONDS,
) -> Verdict:
    """Whether a certificate, as a file or its decoded JSON, proves its solution optimal. Nothing is searched.

    It states its own task and limits. With `task`, `k` or `z`, it must state just those, and no other limit.
    """
    from matchoid.formats.native.certificates import read_certificate
    from matchoid.judge.effort import require_affordable

    require_instance(instance)
    if not isinstance(certificate, str | PathLike | Mapping):
        raise InputError(f"the certificate must be a path or decoded JSON, not {shown(certificate)}")
    if task is not None and not make_task(task, k, z, may_be_unlimited=True).name.startswith("max-"):
        raise InputError(f"only max-weight and max-coverage have a certificate, and the task is {task}")
    k, z = (None if most is None else natural(most, name) for most, name in ((k, "k"), (z, "z")))
    c = read_certificate(certificate, instance)
    stated, wanted = _described(c.task, c.k, c.z), _described(task or c.task, k, z)
    if (task, k, z) != (None, None, None) and stated != wanted:
        return Verdict("fail", c.task, f"the certificate is for {stated}, not {wanted}")
    limit = Limit(work_limit)
    limit.begin("checking the certificate", "a shorter proof")
    coverage = instance.coverage if c.task == "max-coverage" else None
    P = Problem(limit.watch(instance.matchoid), instance.elements, instance.weight, c.k, coverage, c.z)
    require_affordable(P, c.proof, limit.seconds)
    try:
        _check(P, c, limit)
    except Rejected as error:
        return Verdict("fail", c.task, f"the certificate proves nothing for this instance: {error}")
    except WorkLimitError as error:
        return Verdict("undecided", c.task, str(error))
    return Verdict("pass", c.task, f"the solution is worth {format_number(c.value)}, and is optimal for {stated}")


def _check(P: Problem[E], c: "Certificate[E]", limit: Limit) -> None:
    from matchoid.certificates.optimality import optimal_value

    if (value := optimal_value(P, c.solution, c.proof, limit.check)) != c.value:
        raise Rejected(f"it claims the value {shown(c.value)}, but its solution is worth {shown(value)}")


def _described(task: str, k: int | None, z: int | None) -> str:
    limits = [f"{name} = {format_number(most)}" for name, most in (("k", k), ("z", z)) if most is not None]
    return f"{task} with {' and '.join(limits) or 'no limit'}"
