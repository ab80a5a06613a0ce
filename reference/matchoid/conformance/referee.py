"""The kit's side of one run of one case. It serves the oracles and the stream, and holds the run to its bounds."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache
from itertools import pairwise
from typing import Any, Protocol

from matchoid.algorithms import bounds
from matchoid.conformance.case import STREAMS, Case
from matchoid.judge.verdicts import Judge, Verdict


class Kit(Protocol):
    """What an implementation may ask during a case. Each method is one message of the protocol."""

    def independent(self, matroid: str, ids: Iterable[str], /) -> bool:
        """Whether the elements that are in this matroid are independent in it."""

    def value(self, ids: Iterable[str], /) -> int:
        """The number of points that the elements cover."""

    def next(self, keep: Iterable[str], /) -> dict[str, Any] | None:
        """Drop all but `keep`, and get the next element of a stream, or None at its end."""


class Skip(Exception):
    """Raised by an implementation for a case that it does not handle."""


class BrokenRun(Exception):
    """A crash, a hang or a bad message. It is counted as an error, and nothing is judged."""


def timeout_after(seconds: float) -> BrokenRun:
    return BrokenRun(f"timeout: no answer within {seconds:.3g} s")


class Stopped(Exception):
    """The run has failed in a way after which it cannot go on."""


class Referee:
    """A `Kit`. `foul` is the first breach of a rule or a bound."""

    def __init__(self, case: Case, judge: Judge[str]) -> None:
        self.case, self.judge, self.instance = case, judge, case.instance
        self.foul: Verdict | None = None
        self._matroids = case.instance.matroids
        self._points = cache(lambda e: frozenset(case.instance.coverage.points(e)))
        self._is_stream, self._ended = case.task.name in STREAMS, False
        self._arrived = 0 if self._is_stream else len(self.instance.elements)
        self._seen = set(self.instance.elements[: self._arrived])
        self._held = set(self._seen)
        self._keeps: list[frozenset[str]] = []  # before each arrival, and at the end
        self._queries = {"independence": 0, "value": 0}
        self._allowed = _allowed_queries(case)

    def independent(self, matroid: str, ids: Iterable[str], /) -> bool:
        if (M := self._matroids.get(matroid)) is None:
            raise BrokenRun(f"it asked about the matroid {matroid!r}, which the case does not have")
        return M.is_independent(self._query("independence", ids).intersection(M.groundset()))

    def value(self, ids: Iterable[str], /) -> int:
        return len(frozenset().union(*map(self._points, self._query("value", ids))))

    def next(self, keep: Iterable[str], /) -> dict[str, Any] | None:
        if not self._is_stream or self._ended:
            raise BrokenRun("it sent `next` after `end`" if self._ended else "it sent `next` in a task with no stream")
        self._held = set(kept := self._own(keep, "kept"))
        if (oversize := self.judge.oversize(kept)) is not None:
            self._call(f"after {self._arrived} arrivals, {oversize.reason}", oversize.witness)
        if self.case.task.name == "streaming-repset":
            self._keeps.append(kept)
        if self._arrived == len(self.instance.elements):
            self._ended = True
            return None
        e = self.instance.elements[self._arrived]
        self._arrived += 1
        self._seen.add(e)
        self._held.add(e)
        return self.case.element(e)

    def accept(self, result: Iterable[str]) -> tuple[str, ...]:
        """Take the result, and call any foul in it or in what the stream kept on the way."""
        R = self._own(result, "returned")
        # Representation is transitive, so each step needs to represent only the step before it and the arrival.
        for t, (before, after) in enumerate(pairwise(self._keeps)):
            T = before | {self.instance.elements[t]}
            if self.foul is None and after != T and not (step := self.judge.representation(sorted(T), after)):
                reason = f"after {t + 1} arrivals it kept {list(self.instance.arrange(after))}: {step.reason}"
                self.foul = replace(step, reason=reason)
        if (oversize := self.judge.oversize(R)) is not None:
            self._call(oversize.reason, oversize.witness)
        return self.instance.arrange(R)

    def _query(self, kind: str, ids: Iterable[str]) -> frozenset[str]:
        self._queries[kind] += 1
        if kind in self._allowed and self._queries[kind] > (bound := self._allowed[kind]):
            self._call(
                f"it asked more than the {bound} {kind} queries that the bound allows",
                {"queries": bound + 1, "bound": bound},
            )
            raise Stopped
        return self._own(ids, "asked about")

    def _own(self, ids: Iterable[str], verb: str) -> frozenset[str]:
        subset = frozenset(ids)
        if not subset <= self._held:
            if strangers := subset - self._seen:
                self._call(
                    f"it {verb} {(e := min(strangers, key=repr))!r}, which it was never given", {"unknown": str(e)}
                )
                raise Stopped
            self._call(f"it {verb} {(e := min(subset - self._held))!r}, which it had dropped", {"dropped": e})
        return subset

    def _call(self, reason: str, witness: Mapping[str, Any] | None) -> None:
        if self.foul is None:
            self.foul = Verdict("fail", self.judge.claim, reason, witness)


def _allowed_queries(case: Case) -> dict[str, int]:
    """The paper bounds no other queries of a stream: its own low-space Guess asks many more than RepSet does."""
    sizes = case.instance.ell, case.task.size, len(case.instance.elements)
    match case.task.name:
        case "repset":
            return {"independence": bounds.repset_queries(*sizes)}
        case "oracle-coverage":
            return {"value": bounds.oracle_value_queries(*sizes)}
    return {}
