"""Algorithm 4 and its two drivers. The instance named j has the coloring φ[j], and has seen the elements K[j]."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from matchoid.algorithms.color_coding import StreamingMaxCoverage
from matchoid.algorithms.streaming import StreamingRepSet
from matchoid.model.coverage import Coverage
from proofs.source.contracts.streaming import streams
from proofs.source.contracts.vocabulary import HAS_FREE, M, function, is_later, objects, ordered, unordered
from proofs.source.guide import Guide, Invariant
from proofs.source.lemmas import colors as lemmas
from proofs.source.lemmas.colors import is_heaviest, is_point, palette
from proofs.source.translator.contract import Contract
from proofs.source.translator.tables import colors as increasing
from proofs.source.translator.values import INTEGERS, Heap, Record, Ref, Some, Table, both
from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import unfold
from proofs.unbounded.logic.language import EMPTY, FAMILY, SET, A, B, C, D, K, S, T, c, e, f, g, h, i, j, u, w, x, z
from proofs.unbounded.logic.terms import BOOL, FALSE, TRUE, Sort, Term, Var, eq, exists, forall, ite
from proofs.unbounded.statements.axioms import arrival_distinct, points
from proofs.unbounded.statements.color_kernels import color_set, offline_kernel, offline_union
from proofs.unbounded.statements.colors import color_weights, colors, having
from proofs.unbounded.statements.coverage_kernels import color_count
from proofs.unbounded.statements.letters import H, phi
from proofs.unbounded.statements.matroids import NOTHING, plus
from proofs.unbounded.theory.sets import card_monotone, card_nonnegative

Q = palette(z)
_WEIGHT = function(u, is_point(u), g[u])
_IN, _DRIVERS = "matchoid.algorithms.color_coding:", "matchoid.algorithms.coverage_kernel:"


def coloring(h: Term) -> Table:
    return function(u, is_point(u), h[u])


def points_of(e: Term, kind: type = Sequence) -> Table:
    """P(e), in any order and with any repeats."""
    return replace(unordered(points(e), kind, u), once=FALSE)


def heaviest_points(h: Term, e: Term) -> Table:
    """For each color of e, one of its heaviest points of that color."""
    return Table(dict, (c,), colors(h, points(e)).has(c), c, Table(Some, (u,), is_heaviest(g, h, points(e), c, u), u))


def sets_of(name: Term) -> Table:
    return Table(dict, (C,), C <= Q, increasing(C), Ref(StreamingRepSet, (name, C)))


def color_streams(R_C: Term, exists: Term) -> Heap:
    return streams(R_C, color_weights(g, phi[i], C), z, (i, C), exists)


def instances(H: Term, K: Term) -> Heap:
    held = Table(dict, (x,), offline_kernel(g, phi[i], z, Q, K[i]).has(x), x, heaviest_points(phi[i], x))
    own = objects(StreamingMaxCoverage, (i,), H.has(i), w=_WEIGHT, h=coloring(phi[i]), streams=sets_of(i), points=held)
    return {**own, **color_streams(color_set(g, phi[i], z, K[i], C), both(H.has(i), C <= Q))}


def _in_palette(h: Term) -> Term:
    return forall(u, is_point(u), Q.has(h[u]))


_SELF = Ref(StreamingMaxCoverage, (j,))
_COVERAGE = Record(Coverage, {"points": function(e, TRUE, points_of(e)), "weight": _WEIGHT})
_COLORINGS = Table(Iterable, (j,), H.has(j), coloring(phi[j]))
_HAS_COLORS = forall(j, H.has(j), _in_palette(phi[j]))

# For the guides: the sets of colors that a loop has been through, and the state by then.
_done = Var("done", Sort("Sets", (SET,), BOOL))
_BUILDING = {
    **instances(B, NOTHING),
    **objects(StreamingMaxCoverage, (i,), (B + j).has(i), w=_WEIGHT, h=coloring(phi[i])),
    **color_streams(EMPTY, ite(eq(i, j), _done[C], both(B.has(i), C <= Q))),
}
_R_C = ite(both(eq(i, j), _done[C]), color_set(g, phi[j], z, K[j] + e, C), color_set(g, phi[i], z, K[i], C))
_ARRIVING = {**instances(H, K), **color_streams(_R_C, both(H.has(i), C <= Q))}
_all_seen = table("all_seen", [D], FAMILY, [i], D)
_some_seen = table("some_seen", [D, e, S], FAMILY, [i], ite(S.has(i), D + e, D))()

CONTRACTS = [
    Contract(
        "matchoid.model.elements:subsets",
        args=(replace(increasing(A), kind=Sequence),),
        returns=Table(Iterator, (C,), C <= A, increasing(C)),
        guide=Guide([card_monotone(A=C, B=A).forall(C), card_nonnegative(A=C).forall(C)]),
    ),
    Contract(
        f"{_IN}color_count", args=(z,), returns=color_count(z), guide=Guide([lemmas.bit_length_nonnegative(n=z - 1)])
    ),
    Contract(
        f"{_IN}heaviest_of_each_color",
        args=(points_of(e, Iterable), _WEIGHT, coloring(h)),
        returns=heaviest_points(h, e),
        guide=Guide([unfold(is_heaviest)(U=points(e)).forall(c, u)]),
    ),
    Contract(
        f"{_IN}color_weights",
        args=(heaviest_points(h, e), _WEIGHT),
        given=(forall(u, is_point(u), INTEGERS.has(h[u])),),
        returns=Table(Iterator, (C,), C <= colors(h, points(e)), (increasing(C), color_weights(C)[e])),
        guide=Guide([lemmas.heaviest_weighs.forall(c, u), lemmas.sum_of_heaviest.forall(f, C)]),
    ),
    Contract(
        f"{_IN}StreamingMaxCoverage.__init__",
        args=(_SELF, M, z, _WEIGHT, coloring(phi[j])),
        given=(~B.has(j),),
        returns=None,
        before=instances(B, NOTHING),
        after=instances(B + j, NOTHING),
        guide=Guide(
            [lemmas.nothing_seen.forall(h, x)],
            comprehensions={C: Invariant(_done, _BUILDING)},
            keys={StreamingRepSet: (j, C)},
        ),
    ),
    Contract(
        f"{_IN}StreamingMaxCoverage.arrive",
        args=(_SELF, e, points_of(e, Iterable)),
        given=(HAS_FREE(), H.has(j), is_later(K[j], e), _in_palette(phi[j])),
        returns=None,
        before=instances(H, K),
        after=instances(H, plus(K, j, e)),
        guide=Guide(
            [
                lemmas.one_arrival(h=phi[j], T=K[j]).forall(C),
                unfold(offline_kernel)(h=phi[j], Q=Q).forall(T, x),
            ],
            sets=[color_set(g, phi[j], z, K[j], C) + e],
            loops={C: Invariant(_done, _ARRIVING)},
            letters={h: phi[j], w: color_weights(g, phi[j], C), f: color_weights(g, phi[j], C)},
        ),
    ),
    Contract(
        f"{_IN}StreamingMaxCoverage.kernel",
        args=(_SELF,),
        given=(H.has(j),),
        returns=unordered(offline_kernel(g, phi[j], z, Q, K[j])),
        before=instances(H, K),
    ),
    Contract(
        f"{_DRIVERS}streaming_coverage_kernel",
        args=(M, z, _WEIGHT, _COLORINGS, replace(ordered(T, Iterable, e), item=(e, points_of(e)))),
        given=(HAS_FREE(), _HAS_COLORS),
        returns=unordered(offline_union(g, phi, H, z, Q, T)),
        guide=Guide(
            [unfold(offline_union)(Q=Q).forall(x), arrival_distinct(y=e).forall(x)],
            sets=[EMPTY, T, D + e],
            comprehensions={j: Invariant(B, instances(B, NOTHING))},
            loops={e: Invariant(D, instances(H, _all_seen(D))), j: Invariant(S, instances(H, _some_seen))},
            keys={StreamingMaxCoverage: (j,)},
            letters={K: _some_seen},
            letters_in={f"{_IN}StreamingMaxCoverage.kernel": {K: _all_seen(T)}},
        ),
    ),
    Contract(
        f"{_IN}color_rep_sets",
        args=(M, _COVERAGE, z, coloring(h), ordered(T, Sequence, e)),
        given=(HAS_FREE(), _in_palette(h)),
        returns=Table(dict, (C,), exists(e, T.has(e), C <= colors(points(e))), increasing(C), ordered(color_set(T, C))),
        guide=Guide(sets=[having(T, C)], letters={w: color_weights(C), f: color_weights(C)}),
    ),
    Contract(
        f"{_DRIVERS}offline_coverage_kernel",
        args=(M, _COVERAGE, z, _COLORINGS, ordered(T, Sequence)),
        given=(HAS_FREE(), _HAS_COLORS),
        returns=unordered(offline_union(g, phi, H, z, Q, T)),
        guide=Guide([lemmas.into_the_union.forall(j, C), lemmas.out_of_the_union], letters={h: phi[j]}),
    ),
]
