"""Algorithm 2, arrival by arrival."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from matchoid.algorithms.bounds import gamma
from matchoid.algorithms.repset import RepSet
from matchoid.algorithms.streaming import StreamingRepSet
from matchoid.explain import guess_tree
from matchoid.explain.story import Measure, Question, Story, braces
from matchoid.formats.native.exact_json import format_number
from matchoid.solve.tuned.repset import lazy_rep_set


class Arrival(NamedTuple):
    number: int
    e: str
    weight: str
    R: tuple[str, ...]
    evicted: tuple[str, ...]

    @property
    def outcome(self) -> str:
        if self.e not in self.R:
            return "is dropped"
        return f"is kept, and evicts {braces(self.evicted)}" if self.evicted else "is kept"


def tell(question: Question) -> Story:
    """By order independence the stream ends with RepSet of the whole input, whose tree explains the result."""
    instance, k = question.instance, question.task.size
    twin: RepSet[str] = partial(lazy_rep_set, limit=question.limit)
    state, arrivals, ends = StreamingRepSet(instance.matchoid, k, twin), [], dict[str, str]()
    for number, e in enumerate(instance.elements, start=1):
        before, state = state.R, state.after(e, instance.weight(e))
        evicted = tuple(a for a in before if a not in state.R)
        ends |= dict.fromkeys(evicted, f"It was kept until {e} arrived.")
        arrivals.append(Arrival(number, e, format_number(instance.weight(e)), tuple(state.R), evicted))
    shown = arrivals if len(arrivals) <= question.room else [a for a in arrivals if a.e in a.R][-question.room :]
    whole = guess_tree.tell(question)
    lines = [f"{a.number}. {a.e} ({a.weight}) {a.outcome}: R = {braces(a.R, 8)}" for a in shown]
    if question.witness:
        lines += ["", "RepSet of the whole input is the same set:", *whole.lines]
    most = max((len(a.R) for a in arrivals), default=0)
    cut = f"Of {len(arrivals):,} arrivals, only the last {len(shown)} that changed R are shown."
    return replace(
        whole,
        title=f"StreamingRepSet at ℓ = {instance.ell}, k = {k}",
        measures=[
            Measure("elements kept at the end", len(state.R), gamma(instance.ell, k), "theorem-3.8"),
            Measure("most elements kept at once", most, gamma(instance.ell, k), "theorem-3.8"),
        ],
        fates={e: f"{fate} {ends.get(e, '')}".strip() for e, fate in whole.fates.items()},
        lines=lines,
        template="stream.html",
        data=lambda: {**whole.data(), "arrivals": shown},
        notices=[cut] * (len(shown) < len(arrivals)) + whole.notices,
    )
