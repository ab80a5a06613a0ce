"""The legitimate path for a pair (B, b), in words. The steps are those of Lemma 3.5."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from matchoid.algorithms.repset import Call
from matchoid.claims.guess import child_of
from matchoid.claims.setting import Setting
from matchoid.explain.story import Pair, braces
from matchoid.formats.native.exact_json import format_number
from matchoid.model.errors import InputError
from matchoid.model.matchoid import FREE, Index
from matchoid.model.partial import Partial

_MOST_PAIRS = 1500
_MOST_WORK = 500_000


class Step(NamedTuple):
    """`turns` leads from the root to the call."""

    turns: tuple[Index, ...]
    claims: str
    text: str


def matroid_name(i: Index) -> str:
    return "(free)" if i is FREE else str(i)


def require_pair(s: Setting[str], pair: Pair) -> None:
    B, b = pair
    s.instance.require_elements([*B, b], "the witness")
    if b not in B or not s.is_solution(B):
        raise InputError(f"a witness needs a feasible B of at most k = {s.k} elements, and a b in it")


def legitimate_steps(s: Setting[str], root: Call[str], pair: Pair) -> list[Step]:
    """It builds only the calls on the path, where `lemma_3_5` would hold the whole tree."""
    (B, b), call, show = pair, root, s.instance.arrange
    steps = [Step((), "Definition 3.3", f"The root is legitimate: {b} is in Y, and J is empty.")]
    while True:
        turns = steps[-1].turns if call is root else (*steps[-1].turns, call.i)
        (e,) = call.picked
        if not (blocking := s.blocking(B, b, e)):
            break
        rest = s.rest(i := blocking[0], B, b)
        blocked = (
            "is in B − b already" if e in rest else f"is spanned by {braces(show(rest))} in matroid {matroid_name(i)}"
        )
        text = (
            f"The pick {e} {blocked}, so it is no exchange. J[{matroid_name(i)}] has room, as {len(call.J[i])} < "
            f"{len(rest)}. It takes {e}, and that child is legitimate: {b} is still in its Y."
        )
        steps.append(Step(turns, "Lemmas 3.4 and 3.5", text))
        call = child_of(s, call, i, e)
    weights = " ≥ ".join(format_number(s.w(a)) for a in (e, b))
    text = f"The pick {e} fits beside B − b, and {weights}. So {e} is the exchange, and it is in the kernel."
    return [
        *steps,
        Step(turns, "Lemma 3.5 and Theorem 3.6", f"The pick is {b} itself, which is kept." if e == b else text),
    ]


def pairs_on_offer(s: Setting[str], depth: int) -> tuple[list[Pair], bool]:
    """Pairs for the page to choose from, and whether they are all. Those among the heaviest elements come first."""
    most = min(_MOST_PAIRS, _MOST_WORK // ((len(s.X) + 1) * (depth + 1)) + 1)
    found = list(islice(_pairs(s), most + 1))
    return found[:most], len(found) <= most


def _pairs(s: Setting[str]) -> Iterator[Pair]:
    growing = [Partial(s.M)] if s.k else []
    for e in sorted(s.X, key=s.w, reverse=True):
        for S in [S.plus(e) for S in growing if S.admits(e)]:
            yield from ((frozenset(S.members), b) for b in S.members)
            growing += [S] * (len(S.members) < s.k)
