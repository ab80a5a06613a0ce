"""Arithmetic in a field of characteristic 2, where to subtract is to add."""

from proofs.unbounded.logic.kernel import Instance, have, obtain, theorem, unfold
from proofs.unbounded.logic.language import a, b, c, r, u, v, x, y
from proofs.unbounded.logic.terms import Term, all_of, eq, exists
from proofs.unbounded.statements.letters import F, add, mul, one, zero
from proofs.unbounded.statements.polynomials import field_laws, invertible, is_field, lawful

field = is_field()


def in_field(*members: Term) -> list[Term]:
    return [field, *map(F.has, members)]


laws = theorem("laws", given=in_field(a, b, c), then=field_laws, by=[have(lawful(), unfold(is_field)), unfold(lawful)])
constants = theorem("constants", given=[field], then=all_of(F.has(zero), F.has(one)), by=[unfold(is_field)])


def law(first: Term, second: Term, third: Term = zero) -> Instance:
    return laws(a=first, b=second, c=third)


closed = theorem(
    "closed", given=in_field(a, b), then=all_of(F.has(add[a, b]), F.has(mul[a, b])), by=[law(a, b), constants]
)

times_zero = theorem(
    "times_zero",
    given=in_field(x),
    then=all_of(eq(mul[zero, x], zero), eq(mul[x, zero], zero)),
    by=[constants, law(zero, zero, x), law(zero, x), law(mul[zero, x], zero)],
)

added_twice = theorem(
    "added_twice",
    given=in_field(a, b),
    then=eq(add[add[a, b], b], a),
    by=[constants, law(a, b, b), law(b, b), law(a, zero)],
)

_gap = add[u, r]

gap_is_invertible = theorem(
    "gap_is_invertible",
    given=[*in_field(u, r), ~eq(u, r)],
    then=exists(v, F.has(v), eq(mul[v, _gap], one), eq(mul[_gap, v], one)),
    by=[
        have(all_of(F.has(_gap), ~eq(_gap, zero)), added_twice(a=u, b=r), constants, law(r, u), law(u, r)),
        have(invertible(_gap), unfold(is_field)),
        obtain(y, all_of(F.has(y), eq(mul[y, _gap], one)), unfold(invertible)(a=_gap)),
        law(y, _gap, y),
    ],
)


def line(slope: Term) -> Term:
    """The line through (r, c) with this slope, at u."""
    return add[mul[slope, _gap], c]


_inverse = all_of(F.has(v), eq(mul[v, _gap], one), eq(mul[_gap, v], one))
_rise = add[b, c]

some_slope = theorem(
    "some_slope",
    given=[*in_field(u, r, b, c), ~eq(u, r)],
    then=exists(x, F.has(x), eq(line(x), b)),
    by=[
        obtain(v, _inverse, gap_is_invertible),
        have(all_of(F.has(_rise), F.has(_gap), F.has(one)), closed(a=b, b=c), closed(a=u, b=r), constants),
        have(
            all_of(F.has(mul[_rise, v]), eq(line(mul[_rise, v]), b)),
            law(_rise, v, _gap),
            law(_rise, one, one),
            added_twice(a=b, b=c),
        ),
    ],
)

one_slope = theorem(
    "one_slope",
    given=[*in_field(u, r, c, x, y), ~eq(u, r), eq(line(x), line(y))],
    then=eq(x, y),
    by=[
        obtain(v, _inverse, gap_is_invertible),
        have(all_of(F.has(_gap), F.has(one)), closed(a=u, b=r), constants),
        have(
            eq(mul[x, _gap], mul[y, _gap]),
            *(closed(a=slope, b=_gap) for slope in (x, y)),
            *(added_twice(a=mul[slope, _gap], b=c) for slope in (x, y)),
        ),
        law(x, _gap, v),
        law(y, _gap, v),
        law(x, one, one),
        law(y, one, one),
    ],
)

flat_at_its_point = theorem(
    "flat_at_its_point",
    given=in_field(r, c, x),
    then=eq(add[mul[x, add[r, r]], c], c),
    by=[law(r, r, r), law(c, c, c), times_zero],
)

_lead, _middle, _last = mul[mul[y, _gap], u], mul[b, u], mul[r, b]

# (y·(u + r) + b)·u + (c + r·b) = (y·u + b)·(u + r) + c
horner_commutes = theorem(
    "horner_commutes",
    given=in_field(y, u, r, b, c),
    then=eq(add[mul[add[mul[y, _gap], b], u], add[c, _last]], line(add[mul[y, u], b])),
    by=[
        have(
            all_of(*map(F.has, (_gap, mul[y, _gap], mul[y, u], _lead, _middle, _last, add[_lead, _middle]))),
            *(
                closed(a=this, b=other)
                for this, other in [(u, r), (y, _gap), (y, u), (mul[y, _gap], u), (b, u), (r, b), (_lead, _middle)]
            ),
        ),
        have(eq(mul[mul[y, u], _gap], _lead), law(y, u, _gap), law(y, _gap, u), law(u, _gap, u)),
        have(eq(mul[b, _gap], add[_middle, _last]), law(b, _gap, b), law(u, r, b), law(u, b, b)),
        law(mul[y, _gap], b, u),
        law(mul[y, u], b, _gap),
        law(_lead, _middle, _last),
        law(add[_lead, _middle], _last, c),
        law(c, _last, c),
    ],
)
