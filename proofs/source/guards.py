"""Bounded checks on the package's code that the proofs rely on and do not translate."""

import ast
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from inspect import signature
from itertools import islice, product
from random import Random
from typing import Any

from matchoid import Instance, UniformMatroid, kernel
from matchoid.algorithms import coverage_kernel, loops, oracle_coverage, repset, streaming
from matchoid.algorithms.bounds import random_colorings
from matchoid.algorithms.hashing import IndependentFamily, PerfectFamily
from matchoid.model.matchoid import Matchoid
from proofs.evidence import ProofFailure
from proofs.source.translator import rules
from proofs.source.translator.code import stored_names, syntax

TREES = "a path of 100,000 nodes, a node with 100,000 children, 200 random trees, and folds of as many items"
INPUTS = "each kernel of 3,000 elements in 40 matroids, with k = 2,500 and z = 40, or z = 3 and 6 for the colorings"

_LOOPS = "matchoid.algorithms.loops:"
_PLAIN = (
    *(ast.Assign, ast.AnnAssign, ast.Expr, ast.For, ast.While, ast.If, ast.Break, ast.Continue, ast.Return, ast.Yield),
    *(ast.Name, ast.Attribute, ast.Subscript, ast.Call, ast.IfExp, ast.UnaryOp, ast.Lambda, ast.List, ast.Tuple),
    *(ast.Constant, ast.arguments, ast.arg, ast.expr_context, ast.Not),
)
_HARMLESS = re.compile(r"-1|len\(\w+\) (>|==|!=) 0|0 (<|==|!=) len\(\w+\)")


def check_loops() -> None:
    """`tree` and `fold` have no numbers and no way to look into a value, and do as they should on large inputs."""
    for function, rule in ((loops.tree, rules.tree), (loops.fold, rules.fold)):
        if [*signature(function).parameters] != [*signature(rule).parameters][1:]:
            raise ProofFailure(f"{_LOOPS}{function.__name__} has other parameters than its rule")
        _check_blind(syntax(function))
    random = Random(0)
    for n, spread in [(100_000, 1), (100_000, 100_000), *((random.randint(1, 300), 0) for _ in range(200))]:
        children: list[list[int]] = [[] for _ in range(n)]
        for node in range(1, n):
            children[max(node - spread, 0) if spread else random.randrange(node)].append(node)
        _check_tree(children)
        for stop, kind in product((None, 0, random.randrange(n)), (iter, tuple)):
            _check_fold(n, stop, kind(map(_value, range(n))))


def _check_blind(function: ast.FunctionDef) -> None:
    known = {*stored_names(function), *(parameter.arg for parameter in function.args.args), *{"iter"} - {*vars(loops)}}
    pending: list[ast.AST] = [*function.body[bool(ast.get_docstring(function)) :], *function.args.defaults]
    for node in pending:
        if _HARMLESS.fullmatch(ast.unparse(node)):
            continue
        pending += [part for part in ast.iter_child_nodes(node) if part is not getattr(node, "annotation", None)]
        if (
            not isinstance(node, _PLAIN)
            or (isinstance(node, ast.Name) and node.id not in known)
            or (isinstance(node, ast.Attribute) and node.attr not in ("append", "pop"))
            or (isinstance(node, ast.Constant) and not isinstance(node.value, bool | None))
            or (isinstance(node, ast.List | ast.Tuple) and len(node.elts) > 1)
        ):
            raise ProofFailure(f"{_LOOPS}{function.name}: `{ast.unparse(node)}` could depend on a size or on a value")


def _value(j: int) -> Any:
    """Values that are false, equal or cannot be hashed."""
    return (j, (), None, 0, [j])[j % 5]


def _check_tree(children: Sequence[Sequence[int]]) -> None:
    order, pending = [], [0]
    while pending:
        order.append(pending.pop())
        pending += reversed(children[order[-1]])
    asked = iter(order)
    nodes = loops.tree(_value(0), lambda _: map(_value, children[next(asked, -1)]))
    named = loops.tree(0, children.__getitem__)
    if [list(islice(found, len(order) + 1)) for found in (nodes, named)] != [list(map(_value, order)), order]:
        raise ProofFailure(f"{_LOOPS}tree goes wrong on a tree of {len(children)} nodes")


def _check_fold(n: int, stop: int | None, items: Iterable[Any]) -> None:
    """The state after j steps is the j-th value, and so is the next item."""
    steps: list[tuple[Any, Any]] = []

    def step(state: Any, item: Any) -> Any:
        steps.append((state, item))
        return _value(len(steps))

    def until(state: Any) -> bool:
        return len(steps) == stop and state == _value(len(steps))

    last = loops.fold(step, _value(0), items) if stop is None else loops.fold(step, _value(0), items, until)
    done = n if stop is None else stop
    left = n - done if isinstance(items, Iterator) else n
    if (last, steps, len(list(items))) != (_value(done), [(_value(j), _value(j)) for j in range(done)], left):
        raise ProofFailure(f"{_LOOPS}fold goes wrong on {n} items")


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
    draws = map(partial(family.draw, 5), range(random_colorings(6, epsilon := Fraction(1, 9))))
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
