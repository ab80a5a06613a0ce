"""The proof of Theorem 3.6, followed through someone else's calls to Guess, to the first place where it stops."""

from collections.abc import Collection
from typing import Any, Generic, Literal, NamedTuple

from matchoid.claims.guess import is_legitimate
from matchoid.claims.reported import Reported, ReportedTree
from matchoid.claims.setting import Setting
from matchoid.model.elements import E
from matchoid.model.errors import InputError


class Diagnosis(NamedTuple, Generic[E]):
    """`path` is the legitimate calls from the root down. At the last of them, the `step` of `claim` fails."""

    step: Literal["pick", "depth", "branch", "result"]
    claim: str
    path: list[Reported[E]]
    reason: str

    @property
    def record(self) -> dict[str, Any]:
        """As the reports write it."""
        return {"step": self.step, "claim": self.claim, "call": self.path[-1].entry, "reason": self.reason}


def diagnose(s: Setting[E], tree: ReportedTree[E], R: Collection[E], B: frozenset[E], b: E) -> Diagnosis[E] | None:
    """Why the calls and their result R give no exchange for (B, b), or None if they give one."""
    if tree.root is None:
        raise InputError("no call has an empty J, as the first call to Guess does")
    path = [tree.root]
    while True:
        call, here = s.call_from(path[-1]), f"at depth {len(path) - 1}"
        if not call.picked:
            return Diagnosis("pick", "proposition-3.2", path, f"{here} you picked nothing, but b = {b!r} is in Y")
        (e,) = call.picked
        if e not in call.Y:
            cause = "J spans it, or it is a loop" if e in s.T else "it is no element"
            return Diagnosis("pick", "proposition-3.2", path, f"{here} the pick {e!r} is not in Y: {cause}")
        if s.w(e) < s.w(b):
            return Diagnosis(
                "pick", "lemma-3.5", path, f"{here} the pick {e!r} is lighter than b = {b!r}, which is in Y"
            )
        if s.is_exchange(B, b, e):
            reason = f"{here} the pick {e!r} is an exchange, and you left it out of the result"
            return None if e in R else Diagnosis("result", "theorem-3.6", path, reason)
        if not (children := [child for _, child in tree.children(path[-1])]):
            return Diagnosis("depth", "theorem-3.6", path, f"{here} the pick is no exchange, and you did not branch")
        legitimate = next((child for child in children if is_legitimate(s, s.call_from(child), B, b)), None)
        if legitimate is None:
            needed = " or ".join(map(repr, s.blocking(B, b, e)))
            reason = f"{here} the pick is no exchange, and no child is legitimate: one must add {e!r} to J in {needed}"
            return Diagnosis("branch", "lemma-3.5", path, reason)
        path.append(legitimate)
