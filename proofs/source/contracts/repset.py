"""Algorithm 1, and its form in low space. The calls of Guess are named by lists p, as in the theory."""

from collections.abc import Iterable, Iterator, Sequence

from matchoid.algorithms.low_space import Step
from matchoid.algorithms.repset import Call, MultiSet
from proofs.source.contracts.vocabulary import HAS_FREE, M, alike, function, ordered
from proofs.source.guide import Guide, Tree
from proofs.source.lemmas import guess as lemmas
from proofs.source.lemmas.guess import front, is_nil, is_prefix, last
from proofs.source.translator.calls import Contract
from proofs.source.translator.values import Either, Record, Table, Value, View
from proofs.unbounded.logic.language import NIL, A, K, T, append, e, f, i, j, k, nonempty, p, q, w, x
from proofs.unbounded.logic.terms import Term, all_of
from proofs.unbounded.statements.basics import length
from proofs.unbounded.statements.guess import J, Y, depth_bound, made, pick, rep_set
from proofs.unbounded.statements.matroids import independent, norm, plus, span
from proofs.unbounded.theory.guess import in_rep_set, rep_set_inside


def multiset(K: Term) -> Record:
    return Record(MultiSet, {"parts": Table(dict, (j,), nonempty(K[j]), j, K[j])})


def picked(w: Term, T: Term, p: Term) -> Table:
    return Table(tuple, (), nonempty(Y(w, T, p)), pick(w, T, p))


def call(w: Term, T: Term, p: Term) -> Record:
    own = {"J": multiset(J(w, T, p)), "Y": ordered(Y(w, T, p)), "picked": picked(w, T, p)}
    parent = View(call, (w, T, front(p)))
    return Record(Call, {**own, "parent": Either(is_nil(p), None, parent), "i": Either(is_nil(p), None, last(p))})


def path(w: Term, T: Term, p: Term) -> Table:
    return Table(tuple, (), ~is_nil(p), View(step, (w, T, p)))


def step(w: Term, T: Term, p: Term) -> Record:
    """The last step on the way to the call p."""
    return Record(Step, {"before": path(w, T, front(p)), "e": pick(w, T, front(p)), "i": last(p)})


def _calls(node: Value) -> Tree:
    return Tree(
        p, NIL, Table(Iterable, (i,), made(append(p, i)), append(p, i)), made(p), node, length(p), depth_bound(k)
    )


_IN, _LOW = "matchoid.algorithms.repset:", "matchoid.algorithms.low_space:"
_INPUT = (M, function([x], T.has(x), f[x]), k, ordered(T, Sequence))
_GIVEN = (HAS_FREE(), alike(f, w, T))
_PICKS = Guide([in_rep_set.forall(x), rep_set_inside, lemmas.pick_is_in_y.forall(p)])
_IS_STEP = all_of(is_prefix(q, p), ~is_nil(q))

ALGORITHM_1 = [
    Contract(f"{_IN}MultiSet.__getitem__", args=(multiset(K), i), returns=K[i]),
    Contract(f"{_IN}MultiSet.plus", args=(multiset(K), i, e), returns=multiset(plus(K, i, e))),
    Contract(
        f"{_IN}MultiSet.norm",
        args=(multiset(K),),
        returns=norm(K),
        guide=Guide([lemmas.norm_of_some_parts.forall(f, A)]),
    ),
    Contract(
        f"{_IN}without_span",
        args=(M, i, A, ordered(T, Sequence)),
        given=(HAS_FREE(), independent(i, A)),
        returns=ordered(T - span(i, A)),
    ),
    Contract(
        f"{_IN}guess_calls",
        args=_INPUT,
        given=_GIVEN,
        returns=Table(Iterable, (p,), made(p), View(call, (w, T, p))),
        guide=Guide(
            [*lemmas.AT_A_CALL, lemmas.branch_is_independent],
            sets=[J(p)[i] + pick(p), Y(NIL)],
            tree=_calls(View(call, (w, T, p))),
        ),
    ),
    Contract(f"{_IN}rep_set", args=_INPUT, given=_GIVEN, returns=ordered(rep_set(T)), guide=_PICKS),
]

LOW_SPACE = [
    Contract(
        f"{_LOW}steps",
        args=(path(w, T, p),),
        returns=Table(tuple, (q,), _IS_STEP, View(step, (w, T, q))),
        guide=Guide(
            [lemmas.prefixes, lemmas.prefixes(q=p)],
            tree=Tree(
                q,
                p,
                Table(Iterable, (), ~is_nil(front(q)), front(q)),
                _IS_STEP,
                View(step, (w, T, q)),
                length(p) - length(q),
                length(p),
            ),
        ),
    ),
    Contract(
        f"{_LOW}Y",
        args=(M, ordered(T, Sequence), path(w, T, p)),
        given=(HAS_FREE(), made(p)),
        returns=ordered(Y(p), Iterator),
        guide=Guide(lemmas.ON_A_PATH, sets=[J(p)[i]]),
    ),
    Contract(
        f"{_LOW}low_space_picks",
        args=_INPUT,
        given=_GIVEN,
        returns=Table(Iterable, (p,), all_of(made(p), nonempty(Y(p))), (path(w, T, p), pick(p))),
        guide=Guide(
            lemmas.AT_A_CALL,
            tree=_calls((path(w, T, p), length(p), picked(w, T, p))),
            letters={"Y": lambda loops: {p: append(p, i) if i in loops else NIL}},
        ),
    ),
    Contract(f"{_LOW}low_space_rep_set", args=_INPUT, given=_GIVEN, returns=ordered(rep_set(T)), guide=_PICKS),
]
