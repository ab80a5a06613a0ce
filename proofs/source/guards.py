"""Bounded checks on the package's code that the proofs rely on and do not translate."""

import ast
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import islice
from random import Random
from types import GeneratorType
from typing import Any, cast

from matchoid import Instance, UniformMatroid, kernel
from matchoid.algorithms import coverage_kernel, oracle_coverage, recursion, repset, streaming
from matchoid.algorithms.bounds import random_colorings
from matchoid.algorithms.hashing import IndependentFamily, PerfectFamily
from matchoid.model.matchoid import Matchoid
from proofs.evidence import ProofFailure
from proofs.source.translator.code import assigned, syntax

TREES = "a path of 100,000 calls, a call with 100,000 children, and 200 random trees"
INPUTS = "each kernel of 3,000 elements in 40 matroids, with k = 2,500 and z = 40, or z = 3 and 6 for the colorings"

_UNROLL = "matchoid.algorithms.recursion:unroll"
_GLOBALS = {"isinstance": isinstance, "GeneratorType": GeneratorType, "cast": cast}
_COUNTING = (
    ast.Compare,
    ast.BinOp,
    ast.AugAssign,
    ast.Slice,
    ast.Starred,
    ast.Import,
    ast.ImportFrom,
    ast.Try,
    ast.Match,
)


def check_unroll() -> None:
    """It has no means to count or to look into a result, and it walks large trees as `yield from` would."""
    function = syntax(recursion.unroll)
    own = assigned(function) | {function.args.args[0].arg}
    known = {name for name, value in _GLOBALS.items() if vars(recursion).get(name, isinstance) is value}
    nodes = [node for statement in function.body for node in ast.walk(statement)]
    lasts = [node.operand for node in nodes if isinstance(node, ast.UnaryOp) and ast.unparse(node) == "-1"]
    for node in nodes:
        if (
            isinstance(node, _COUNTING)
            or (isinstance(node, ast.Name) and node.id not in own | known)
            or (isinstance(node, ast.Attribute) and node.attr not in ("append", "pop"))
            or (isinstance(node, ast.Constant) and isinstance(node.value, int | float) and node not in lasts)
        ):
            raise ProofFailure(f"{_UNROLL}: `{ast.unparse(node)}` could depend on a size or on a result")
    random = Random(0)
    for n, spread in [(100_000, 1), (100_000, 100_000), *((random.randint(1, 300), 0) for _ in range(200))]:
        children: list[list[int]] = [[] for _ in range(n)]
        for call in range(1, n):
            children[max(call - spread, 0) if spread else random.randrange(call)].append(call)
        _check_tree(children)


def _check_tree(children: Sequence[Sequence[int]]) -> None:
    """Each call yields a result, makes its calls, and yields another. Each result must arrive before it goes on."""
    events: list[object] = []

    def call(j: int) -> Iterator[object]:
        yield (j, (), None, 0, [j])[j % 5]
        yield from map(call, children[j])
        events.append(f"back in {j}")
        yield -j

    events.extend(islice(recursion.unroll(call(0)), 3 * len(children)))
    expected: list[object] = []
    pending = [(0, False)]
    while pending:
        j, is_back = pending.pop()
        expected += [f"back in {j}", -j] if is_back else [(j, (), None, 0, [j])[j % 5]]
        pending += [] if is_back else [(j, True), *((child, False) for child in reversed(children[j]))]
    if events != expected:
        raise ProofFailure(f"{_UNROLL} goes wrong on a tree of {len(children)} calls")


def check_literal() -> None:
    """`kernel(..., literal=True)` calls the proved function once, on all of the instance, and returns its result."""
    X = tuple(range(3000))
    matroids = [UniformMatroid(X, 2600 + i) for i in range(40)]
    points = {e: [(e + j) % 45 for j in range(5)] for e in X}
    linear = Instance(X, matroids, weights={e: 10**20 + e % 97 for e in X})
    plain = Instance(X, matroids, points=points)
    sets = Instance(X, matroids, points=points, point_weights={p: p + 1 for p in range(45)})

    def is_whole(M: Matchoid[int], T: Iterable[int]) -> bool:
        answers = [M.oracle(3, frozenset(X[:size])) for size in (2603, 2604)]
        return (M.ell, tuple(T), answers) == (40, X, [True, False]) and all(len(M.memberships(e)) == 40 for e in X)

    def weighted(M: Matchoid[int], w: Any, k: int, T: Iterable[int]) -> bool:
        return is_whole(M, T) and k == 2500 and all(w(e) == linear.weight(e) for e in X)

    def by_values(M: Matchoid[int], f: Any, z: int, T: Iterable[int]) -> bool:
        return is_whole(M, T) and z == 40 and all(f(frozenset(X[:n])) == min(n + 4, 45) for n in range(1, 99))

    def colored(family: IndependentFamily | PerfectFamily, indices: Iterable[int]) -> Callable[..., bool]:
        colors = [[family.color(index, sets.coverage.numbers[p]) for p in range(45)] for index in indices]
        return lambda M, c, z, colorings, T: (
            is_whole(M, T)
            and (z, [list(map(h, range(45))) for h in colorings]) == (family.z, colors)
            and all(list(c.points(e)) == points[e] and c.weight(e % 45) == e % 45 + 1 for e in X)
        )

    _check_call(repset.rep_set, weighted, linear, "repset", k=2500)
    _check_call(streaming.streaming_rep_set, weighted, linear, "streaming-repset", k=2500)
    _check_call(oracle_coverage.streaming_coverage, by_values, plain, "oracle-coverage", z=40)
    offline, perfect, family = coverage_kernel.offline_coverage_kernel, PerfectFamily(45, 3), IndependentFamily(45, 6)
    _check_call(offline, colored(perfect, perfect.indices()), sets, "coverage-kernel", z=3)
    draws = islice(family.sample(5), random_colorings(6, epsilon := Fraction(1, 9)))
    _check_call(offline, colored(family, draws), sets, "coverage-kernel", z=6, epsilon=epsilon, seed=5)


class _Answer(tuple[int, ...]):
    """What any of the proved functions could return."""

    @property
    def kernel(self) -> frozenset[int]:
        return frozenset(self)


def _check_call(function: Any, is_right: Callable[..., bool], instance: Instance[int], task: Any, **more: Any) -> None:
    """The function's code is swapped for a moment, so that any caller of this very object is seen."""
    calls, code, answer = list[bool](), function.__code__, _Answer(instance.elements[1:])

    def body(*args: object) -> _Answer:
        calls.append(is_right(*args))
        return answer

    def stand_in(*args: object, body: Callable[..., _Answer]) -> _Answer:
        return body(*args)

    function.__code__, function.__kwdefaults__ = stand_in.__code__, {"body": body}
    try:
        result = kernel(instance, task, literal=True, work_limit=None, **more)
    finally:
        function.__code__, function.__kwdefaults__ = code, None
    if calls != [True] or result.elements != answer:
        raise ProofFailure(
            f"for {task}, --literal does not just run {function.__module__}:{function.__name__} on the whole input"
        )
