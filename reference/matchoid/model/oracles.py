"""A user's own matroid, held to the two methods that it must have and to answers that are true or false."""

from collections.abc import Collection, Hashable
from typing import Any, Generic

from matchoid.model.arguments import as_tuple, require_names
from matchoid.model.elements import E
from matchoid.model.errors import InputError, warn
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import shown


def require_matroid(matroid: object, what: str, methods: tuple[str, ...] = ("groundset", "is_independent")) -> None:
    if isinstance(matroid, type):
        raise InputError(f"{what} is the class {matroid.__name__}; pass an object of it")
    for method in methods:
        if not callable(getattr(matroid, method, None)):
            raise InputError(
                f"{what} must have the methods groundset() and is_independent(subset), "
                f"but {shown(matroid)} has no method {method}"
            )


class Guarded(Generic[E]):
    """The same matroid, whose every answer is a bool. An oracle that answers with bools is asked nothing more."""

    def __init__(self, matroid: Matroid[E], what: str) -> None:
        require_matroid(matroid, what)
        self._matroid, self._what = matroid, what
        self._groundset = as_tuple(matroid.groundset(), f"the ground set of {what}")
        require_names(self._groundset, f"an element of {what}")
        self._is_tried = self._has_warned = False

    def groundset(self) -> Collection[E]:
        return self._groundset

    def is_independent(self, subset: frozenset[E], /) -> bool:
        answer = self._matroid.is_independent(subset)
        return answer if answer is True or answer is False else self._truth(answer)

    def _truth(self, answer: Any) -> bool:
        """NumPy's booleans, 0 and 1 are truth values. A rank can look like one, but it is 0 for the empty set."""
        truth = self._as_bool(answer)
        if type(answer).__name__ in ("bool", "bool_"):
            return truth
        if not self._is_tried:
            self._try_the_empty_set()
        if not self._has_warned and not (isinstance(answer, Hashable) and answer in (False, True)):
            warn(f"{self._said(answer)}, which is taken as {truth}; it should return True or False")
            self._has_warned = True
        return truth

    def _try_the_empty_set(self) -> None:
        try:
            answer: object = self._matroid.is_independent(frozenset())
        except Exception:  # no job needs this query, so an oracle may fail at it and still serve
            answer = True
        if not self._as_bool(answer):
            cause = "is a `return` missing?" if answer is None else "if that is a rank, return rank == len(subset)"
            raise InputError(f"{self._said(answer)} for the empty set, which is always independent; {cause}")
        self._is_tried = True

    def _as_bool(self, answer: object) -> bool:
        try:
            return bool(answer)
        except (TypeError, ValueError):
            raise InputError(f"{self._said(answer)}; it must return True or False") from None

    def _said(self, answer: object) -> str:
        return f"is_independent of {self._what} returned {shown(answer)}"
