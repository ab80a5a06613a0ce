"""Algorithm 1, and its form in low space."""

from collections.abc import Iterator, Sequence

from matchoid.algorithms.repset import Call, MultiSet
from proofs.source.contracts.vocabulary import HAS_FREE, M, alike, function, objects, ordered, unordered
from proofs.source.guide import Guide, Tree
from proofs.source.lemmas import guess as lemmas
from proofs.source.lemmas.guess import front, is_nil, last, step_matroid, step_pick
from proofs.source.translator.contract import Contract
from proofs.source.translator.values import Either, Heap, Record, Table, Value, both
from proofs.unbounded.logic.language import NIL, A, K, T, append, e, f, i, j, k, n, nonempty, p, w, x
from proofs.unbounded.logic.terms import FALSE, Term, eq
from proofs.unbounded.statements.basics import length
from proofs.unbounded.statements.guess import J, Y, depth_bound, made, pick, rep_set
from proofs.unbounded.statements.matroids import independent, norm, plus, span
from proofs.unbounded.theory.guess import in_rep_set, rep_set_inside


def multiset(K: Term) -> Record:
    return Record(MultiSet, {"parts": Table(dict, (j,), nonempty(K[j]), j, unordered(K[j]))})


def call(p: Term, **more: Value) -> Record:
    picked = Table(tuple, (x,), both(nonempty(Y(p)), eq(x, pick(p))), x)
    return Record(Call, {"J": multiset(J(p)), "Y": ordered(Y(p)), "picked": picked, **more})


_PARENT, _BRANCH = Either(is_nil(p), None, call(front(p))), Either(is_nil(p), None, last(p))
_INPUT = (M, function(x, T.has(x), f[x]), k, ordered(T, Sequence))
_GIVEN = (HAS_FREE(), alike(f, w, T))
_PATH = Table(list, (n,), both(n >= 0, n < length(p)), (step_pick(p), step_matroid(p)), order=n)


def _calls(args: tuple[Value, ...], heap: Heap) -> Tree:
    children = Table(Iterator, (i,), made(append(p, i)), append(p, i))
    return Tree(p, NIL, children, made(p), args, heap, length(p), depth_bound(k))


_PICKS = Guide([in_rep_set.forall(x), rep_set_inside, lemmas.pick_is_in_y.forall(p)])

ALGORITHM_1 = [
    Contract("matchoid.algorithms.repset:MultiSet.__getitem__", args=(multiset(K), i), returns=unordered(K[i])),
    Contract("matchoid.algorithms.repset:MultiSet.plus", args=(multiset(K), i, e), returns=multiset(plus(K, i, e))),
    Contract(
        "matchoid.algorithms.repset:MultiSet.norm",
        args=(multiset(K),),
        returns=norm(K),
        guide=Guide([lemmas.norm_of_some_parts.forall(f, A)]),
    ),
    Contract(
        "matchoid.algorithms.repset:without_span",
        args=(M, i, unordered(A), ordered(T, Sequence)),
        given=(HAS_FREE(), independent(i, A)),
        returns=ordered(T - span(i, A)),
    ),
    Contract(
        "matchoid.algorithms.repset:guess_calls",
        args=_INPUT,
        given=_GIVEN,
        returns=Table(Iterator, (p,), made(p), call(p, parent=_PARENT, i=_BRANCH), once=FALSE),
        guide=Guide(
            [*lemmas.AT_A_CALL, lemmas.branch_is_independent.forall(i)],
            sets=[J(p)[i] + pick(p)],
            tree=_calls((multiset(J(p)), ordered(Y(p)), _PARENT, _BRANCH), {}),
        ),
    ),
    Contract(
        "matchoid.algorithms.repset:rep_set", args=_INPUT, given=_GIVEN, returns=ordered(rep_set(T)), guide=_PICKS
    ),
]

LOW_SPACE = [
    Contract(
        "matchoid.algorithms.low_space:low_space_picks",
        args=_INPUT,
        given=_GIVEN,
        returns=Table(Iterator, (p,), both(made(p), nonempty(Y(p))), (..., pick(p)), once=FALSE),
        guide=Guide(
            [*lemmas.AT_A_CALL, *lemmas.ON_A_PATH],
            built=[J(p)[i], pick(p)],
            tree=_calls((), objects(list, (), items=_PATH, length=length(p))),
            keys={list: ()},
        ),
    ),
    Contract(
        "matchoid.algorithms.low_space:low_space_rep_set",
        args=_INPUT,
        given=_GIVEN,
        returns=ordered(rep_set(T)),
        guide=_PICKS,
    ),
]
