"""Remembering the answers of the package's pure functions. Each answer is still computed by the package, once."""

import gc
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache, lru_cache
from typing import Any
from unittest.mock import patch

from matchoid.claims import color_coding, coverage_kernels, facts, representative_sets, setting, spans
from matchoid.claims.setting import Setting
from matchoid.model.instance import Instance
from proofs.exhaustive.contracts import Contracts

SIZE = 2**12
PURE = {
    spans: ["span"],
    setting: ["rank"],
    representative_sets: ["best_weight", "gamma", "legitimate_path"],
    coverage_kernels: ["most_colorings"],
}
PURE_WITH_UNHASHABLE_ARGUMENTS = {color_coding: ["represents_all_color_sets"], facts: ["flats"]}


def remember(target: object, *methods: str) -> None:
    vars(target).update({name: cache(getattr(target, name)) for name in methods})


def quick_setting(instance: Instance[int], k: int, T: tuple[int, ...] | None = None) -> Setting[int]:
    """A query counter copies only the fields of a matchoid and not these caches, so it still sees every query."""
    if "spans" not in vars(instance.matchoid):
        remember(instance.matchoid, "matroids_of", "spans", "part", "is_feasible")
    s = Setting(instance, k, T)
    remember(s, "in_span", "rest")
    return s


def by_identity(function: Callable[..., Any]) -> Callable[..., Any]:
    """A cache that holds on to the arguments, so that their ids are not used again. No claim changes an argument."""
    known: dict[tuple[int, ...], tuple[Any, object]] = {}

    def cached(*arguments: Any) -> Any:
        if (key := tuple(map(id, arguments))) not in known:
            if len(known) > 256:
                known.clear()
            known[key] = function(*arguments), arguments
        return known[key][0]

    return cached


@contextmanager
def memoized() -> Iterator[None]:
    """Turns the caches on. Where a theorem uses Lemma 3.5, the lemma's contracts are called directly too."""
    with ExitStack() as stack:
        stack.callback(gc.set_threshold, *gc.get_threshold())
        gc.set_threshold(50_000)  # the collector would spend a sixth of the time on walking the caches
        stack.enter_context(patch.object(representative_sets, "lemma_3_5", Contracts("lemma-3.5")))
        for table, wrap in ((PURE, lru_cache(SIZE)), (PURE_WITH_UNHASHABLE_ARGUMENTS, by_identity)):
            for module, names in table.items():
                for name in names:
                    stack.enter_context(patch.object(module, name, wrap(getattr(module, name))))
        yield
