"""Algorithm 4 and its two drivers. The colors are in the set Q, and the coloring named j is φ[j]."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from matchoid.algorithms import repset
from matchoid.algorithms.color_coding import StreamingMaxCoverage
from matchoid.model.coverage import Coverage
from proofs.source.contracts.streaming import AFTER, stream
from proofs.source.contracts.vocabulary import HAS_FREE, M, function, is_later, ordered
from proofs.source.guide import Guide
from proofs.source.lemmas import colors as lemmas
from proofs.source.lemmas.colors import LISTS, is_point, point_at, positions, stored_point
from proofs.source.translator.calls import Contract
from proofs.source.translator.values import Record, Table
from proofs.unbounded.logic.kernel import unfold
from proofs.unbounded.logic.language import EMPTY, C, D, Q, R, T, a, c, e, f, g, h, j, u, w, x, y, z
from proofs.unbounded.logic.terms import TRUE, Term, exists, forall
from proofs.unbounded.statements.axioms import arrival_distinct, points
from proofs.unbounded.statements.color_kernels import color_set, offline_kernel, offline_union
from proofs.unbounded.statements.colors import color_weights, colors, having
from proofs.unbounded.statements.coverage_kernels import color_count
from proofs.unbounded.statements.letters import H, phi
from proofs.unbounded.theory.sets import card_monotone, card_nonnegative

_WEIGHT = function([u], is_point(u), g[u])
_IN, _DRIVERS = "matchoid.algorithms.color_coding:", "matchoid.algorithms.coverage_kernel:"


def coloring(h: Term) -> Table:
    return function([u], is_point(u), h[u])


def points_of(e: Term) -> Table:
    """P(e), in any order and with any repeats."""
    return Table(Sequence, (y,), positions(e).has(y), point_at(e, y), ordered=True)


def heaviest_points(h: Term, e: Term) -> Table:
    return Table(dict, (c,), colors(h, points(e)).has(c), c, stored_point(g, h, e, c))


def by_colors(h: Term, T: Term, value: object) -> Table:
    """A dict with each set C of colors that an element of T has."""
    return Table(dict, (C,), exists(a, T.has(a), C <= colors(h, points(a))), C, value)


def state(h: Term, T: Term) -> Record:
    """Algorithm 4 after the elements T."""
    return Record(
        StreamingMaxCoverage,
        {
            "M": M,
            "z": z,
            "w": _WEIGHT,
            "h": coloring(h),
            "rep_set": repset.rep_set,
            "streams": by_colors(h, T, stream(color_set(g, h, z, T, C), color_weights(g, h, C), z)),
            "points": Table(dict, (x,), offline_kernel(g, h, z, Q, T).has(x), x, heaviest_points(h, x)),
        },
    )


def _in_palette(h: Term) -> Term:
    return forall(u, is_point(u), Q.has(h[u]))


_COVERAGE = Record(Coverage, {"points": function([e], TRUE, points_of(e)), "weight": _WEIGHT})
_COLORINGS = Table(Iterable, (j,), H.has(j), coloring(phi[j]))
_GIVEN = (HAS_FREE(), LISTS(), forall(j, H.has(j), _in_palette(phi[j])))
_BY_COLORS = {w: color_weights(C), f: color_weights(C)}

CONTRACTS = [
    Contract(
        f"{_IN}color_count", args=(z,), returns=color_count(z), guide=Guide([lemmas.bit_length_nonnegative(n=z - 1)])
    ),
    Contract(
        f"{_IN}heaviest_of_each_color",
        args=(points_of(e), _WEIGHT, coloring(h)),
        given=(LISTS(),),
        returns=heaviest_points(h, e),
        guide=Guide(
            [
                lemmas.listed_is_a_point.forall(y),
                lemmas.point_is_listed.forall(u),
                lemmas.is_stored.forall(y),
                arrival_distinct.forall(x, y),
            ]
        ),
    ),
    Contract(
        f"{_IN}color_weights",
        args=(heaviest_points(h, e), _WEIGHT),
        given=(LISTS(),),
        returns=Table(dict, (C,), C <= colors(h, points(e)), C, color_weights(C)[e]),
        guide=Guide(
            [
                lemmas.stored_is_heaviest.forall(c),
                lemmas.sum_of_heaviest.forall(f),
                card_monotone(A=C, B=colors(h, points(e))),
                card_nonnegative(A=C),
            ]
        ),
    ),
    Contract(
        f"{_IN}StreamingMaxCoverage.after",
        args=(state(h, T), e, points_of(e)),
        given=(HAS_FREE(), LISTS(), is_later(T, e), _in_palette(h)),
        returns=state(h, T + e),
        guide=Guide(
            [
                lemmas.one_arrival.forall(C),
                lemmas.kept_has_colors.forall(x),
                lemmas.in_the_kernel.forall(C, x),
                lemmas.in_the_kernel(T=T + e).forall(C, x),
                unfold(offline_kernel)(T=T + e),
            ],
            letters={AFTER: {**_BY_COLORS, R: color_set(T, C)}, "color_weights": {h: h, e: e, g: g}},
        ),
    ),
    Contract(
        f"{_DRIVERS}streaming_coverage_kernel",
        args=(M, z, _WEIGHT, _COLORINGS, replace(ordered(T, Iterable, e), item=(e, points_of(e)))),
        given=_GIVEN,
        returns=offline_union(g, phi, H, z, Q, T),
        guide=Guide(
            [unfold(offline_union), lemmas.nothing_seen(h=phi[j])],
            sets=[EMPTY, D + e],
            state=Table(list, (j,), H.has(j), state(phi[j], D)),
        ),
    ),
    Contract(
        f"{_IN}color_rep_sets",
        args=(M, _COVERAGE, z, coloring(h), ordered(T, Sequence, e)),
        given=(HAS_FREE(), LISTS()),
        returns=by_colors(h, T, ordered(color_set(T, C))),
        guide=Guide(letters={"rep_set": {**_BY_COLORS, T: having(T, C)}}),
    ),
    Contract(
        f"{_DRIVERS}offline_coverage_kernel",
        args=(M, _COVERAGE, z, _COLORINGS, ordered(T, Sequence)),
        given=_GIVEN,
        returns=offline_union(g, phi, H, z, Q, T),
        guide=Guide([lemmas.into_the_union.forall(j, C), lemmas.out_of_the_union]),
    ),
]
