"""Bugs to plant in the package: each is a module, a piece of its text, and what to put there."""

import importlib
import inspect
from contextlib import ExitStack, contextmanager
from types import CodeType
from typing import NamedTuple


class Bug(NamedTuple):
    module: str
    old: str
    new: str


def compiled(code):
    """The code of each function and method of a module, by its qualified name."""
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield inner.co_qualname, inner
            yield from compiled(inner)


def functions(module):
    owners = [module, *(c for c in vars(module).values() if isinstance(c, type) and c.__module__ == module.__name__)]
    for thing in (thing for owner in owners for thing in vars(owner).values()):
        function = inspect.unwrap(getattr(thing, "fget", None) or getattr(thing, "func", thing))
        if inspect.isfunction(function) and function.__code__.co_filename == module.__file__:
            yield function


@contextmanager
def planted(bug):
    """The functions themselves are changed, so that the bug shows wherever they were imported."""
    module = importlib.import_module(f"matchoid.{bug.module}")
    source = inspect.getsource(module)
    assert bug.old in source, f"{bug.module} no longer has this text"
    wrong = dict(compiled(compile(source.replace(bug.old, bug.new, 1), module.__file__, "exec")))
    with ExitStack() as undo:
        for function in functions(module):
            undo.callback(setattr, function, "__code__", function.__code__)
            function.__code__ = wrong[function.__qualname__]
        yield


def _in(module):
    return lambda old, new: Bug(module, old, new)


repset, low_space, streaming, trees, colors, kernels, hashing = (
    _in(f"algorithms.{name}")
    for name in ("repset", "low_space", "streaming", "oracle_coverage", "color_coding", "coverage_kernel", "hashing")
)

PICKS_THE_LIGHTEST = repset("max(Y, key=w)", "min(Y, key=w)")
TIES_DEPEND_ON_THE_SIZE = repset("max(Y, key=w)", "max(Y[:: 1 if len(T) % 2 else -1], key=w)")
TIES_DEPEND_ON_THE_BRANCH = repset("max(Y, key=w)", "max(Y[:: -1 if (i, J.norm) == ('a', 2) else 1], key=w)")
TOO_SHALLOW = repset("< (k - 1) * M.ell", "< (k - 1) * M.ell - 1")
TOO_DEEP = repset("< (k - 1) * M.ell", "< (k + 1) * M.ell")
REMOVES_NO_SPAN = repset("M.spans(i, independent, a)", "a in independent")
REMOVES_TOO_MUCH = repset("M.spans(i, independent, a)", "i in M.matroids_of(a)")
ASKS_AGAIN_AND_AGAIN = repset("M.spans(i, independent, a)", "[M.spans(i, independent, a) for _ in range(50)][0]")
LOSES_THE_LEAVES = repset("for e in call.picked}", "for e in call.picked if call.J.norm < (k - 1) * M.ell}")
KEEPS_EVERYTHING = repset("for e in T if e in R", "for e in T")

LOW_SPACE_TOO_SHALLOW = low_space("< (k - 1) * M.ell", "< (k - 1) * M.ell - 1")
LOW_SPACE_TOO_DEEP = low_space("< (k - 1) * M.ell", "< (k + 3) * M.ell")
STREAM_DROPS_NOTHING = streaming("self.k, tuple(w))", "self.k, tuple(w)) + tuple(w)")
STREAM_HOLDS_ALL_IT_SAW = streaming(
    "w = {**self.R, e: weight}", "w = vars(self.rep_set).setdefault('seen', {})\n        w[e] = weight"
)
STREAM_USES_THE_ROOMY_GUESS = streaming("self.rep_set(", "rep_set(")
READS_THE_WHOLE_STREAM = kernels("], stream)", "], list(stream))")
STREAM_KEEPS_ONE_LESS = streaming("self.k, tuple(w)", "self.k - 1, tuple(w)")

SAME_BY_COUNTS_ALONE = trees(" == marginal(f, x, {a, b})", "")
APART_FORGETS_THE_PARENT = trees(
    "marginal(f, a, set(x)) == marginal(f, a, set(x) | {b})", "marginal(f, a, set()) == marginal(f, a, {b})"
)
ENTERS_THE_FIRST_CHILD = trees("if all(cover_the_same_in(", "if True or all(cover_the_same_in(")
NEVER_DESCENDS = trees("if not are_disjoint_outside(", "if False and not are_disjoint_outside(")
ALWAYS_A_NEW_CHILD = trees("if all(cover_the_same_in(", "if False and all(cover_the_same_in(")
OFFERS_TO_EVERY_SET = trees("any(e in R_j.R for", "any(False for")
LATER_IS_HEAVIER = trees("after(e, weight)", "after(e, -weight)")
USES_ONE_SET = trees("range(1, self.z + 1)", "[1]")
ONE_POINT_SHORT_IS_ENOUGH = trees("f_e >= self.z", "f_e >= self.z - 1")
ASKS_VALUES_AGAIN = trees("f(frozenset(A))", "[f(frozenset(A)) for _ in range(500)][0]")

LIGHTEST_OF_EACH_COLOR = colors("max((p for p", "min((p for p")
ADDS_EVERY_COLOR = colors("for c in C)", "for c in heaviest)")
ONLY_SINGLE_COLORS = colors("subsets(tuple(heaviest))", "subsets(tuple(heaviest), 1)")
PREFERS_LIGHT_SETS = colors("sum(w(heaviest[c])", "sum(-w(heaviest[c])")
STORES_EVERY_POINT = colors("for a in R_C.R}", "for a in R_C.R} | {e: dict(enumerate(points))}")

CONSTANT_COLORINGS = kernels("self.family.color(self.index, self.number(p))", "0")
ONE_COLORING_REPEATED = kernels("family.draw(seed, j)", "0")
MOST_OF_THE_FAMILY_IS_CONSTANT = hashing(
    "digits(self.t, index, self.z), x)", "digits(self.t, index, self.z), x * (index % 16 == 7))"
)
ONE_COLORING_TOO_MANY = Bug("algorithms.bounds", "max(1, ceil(", "max(1, 1 + ceil(")
TOO_FEW_COLORINGS = kernels("random_colorings(z, epsilon))", "2)")
ONE_PERFECT_COLORING = kernels("family.indices(spend)", "family.indices(spend)[:1]")
TOO_MANY_PLACES = hashing("return self._places(self.t)", "return 9 * self._places(self.t)")
LONG_NAMES = hashing("return self.z * self.t", "return 3 * self.z * self.t")

SPAN_LACKS_THE_SET = Bug("model.matroid", "{*subset, e}) == r", "{*subset, e}) == r and e not in subset")
SPAN_IS_ONE_SIDED = Bug(
    "model.matroid", "rank(matroid, {*subset, e}) == r", "rank(matroid, {*subset, e}) == r and e <= max(subset)"
)
EXCHANGE_MAY_BE_IN_B = Bug("claims.setting", " and e not in B - {b}", "")
EXCHANGE_MUST_BE_B = Bug("claims.setting", "self.w(e) >= self.w(b) and", "e == b and")
SPAN_IS_THE_SET = Bug("claims.setting", "self.rank(i, subset | {e}) == self.rank(i, subset)", "e in subset")

TRUSTS_THE_BASIS = Bug(
    "certificates.optimality", "not any(M.oracle(i, J | {e})", "True or not any(M.oracle(i, J | {e})"
)
ROUNDS_WEIGHTS_DOWN = Bug("certificates.optimality", "-(-w.numerator", "(w.numerator")
