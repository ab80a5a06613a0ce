"""Linear matroids over prime fields and the rationals."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from math import gcd, lcm
from numbers import Integral
from random import Random
from typing import Literal

from matchoid.model.arguments import as_dict, as_sequence
from matchoid.model.elements import E
from matchoid.model.errors import InputError
from matchoid.model.families import Family
from matchoid.model.numbers import NumberLike, exact, shown


class LinearMatroid(Family[E]):
    """Elements are vectors over GF(`field`), or over the rationals for "Q". Independence is linear independence.

    >>> vectors = {"a": [1, 1, 0], "b": [0, 1, 1], "c": [1, 0, 1]}
    >>> [LinearMatroid(vectors, field).is_independent(frozenset("abc")) for field in (2, 3, "Q")]
    [False, True, True]
    """

    def __init__(self, vectors: Mapping[E, Iterable[NumberLike]], field: int | Literal["Q"] = "Q") -> None:
        given: dict[E, Iterable[NumberLike]] = as_dict(vectors, "`vectors`", "{element: [1, 0, 2]}")
        super().__init__(given)
        self._prime = _characteristic(field)
        self._vectors = {e: self._integer_vector(e, vector) for e, vector in given.items()}
        lengths = {len(vector): e for e, vector in reversed(self._vectors.items())}
        if len(lengths) > 1:
            (m, a), (n, b) = sorted(lengths.items())[:2]
            raise InputError(f"the vectors differ in length: element {a!r} has {m} entries and element {b!r} has {n}")

    def is_independent(self, subset: frozenset[E], /) -> bool:
        """Gaussian elimination without division: the set is dependent when a row becomes zero."""
        rows = [self._vectors[e] for e in subset]
        while rows:
            pivot = rows.pop()
            c = next((c for c, x in enumerate(pivot) if x), None)
            if c is None:
                return False
            for r, row in enumerate(rows):
                if row[c]:
                    rows[r] = self._reduced([pivot[c] * x - row[c] * y for x, y in zip(row, pivot, strict=True)])
        return True

    def _integer_vector(self, e: E, vector: Iterable[NumberLike]) -> list[int]:
        what = f"the vector of element {shown(e)}"
        if isinstance(vector, Mapping):
            raise InputError(f"{what} must be a list of all its entries, not a mapping")
        each = f"each entry of element {shown(e)}"
        entries = [exact(x, each) for x in as_sequence(vector, what)]
        scale = lcm(*(x.denominator for x in entries))
        if self._prime and scale != 1:
            raise InputError(f"the entries of element {e!r} must be integers in the field of size {self._prime}")
        return self._reduced([int(x * scale) for x in entries])

    def _reduced(self, row: list[int]) -> list[int]:
        if self._prime:
            return [x % self._prime for x in row]
        divisor = gcd(*row) or 1
        return [x // divisor for x in row]


def _characteristic(field: object) -> int | None:
    if isinstance(field, str) and field == "Q":
        return None
    if not isinstance(field, Integral):
        raise InputError(f'the field must be a prime, as an integer, or "Q", not {shown(field)}')
    if not is_prime(int(field)):
        raise InputError(f'the field must be a prime or "Q", and {shown(int(field))} is not prime')
    return int(field)


@lru_cache(256)  # a stream builds a small matroid for each query
def is_prime(n: int) -> bool:
    """Miller–Rabin. The fixed bases decide every n below 3·10²⁴; beyond that, 32 pseudo-random bases follow them."""
    fixed = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41)
    if n <= fixed[-1] or n % 2 == 0:
        return n in fixed
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    random = Random(n)

    def passes(base: int) -> bool:
        x = pow(base, (n - 1) >> twos, n)
        return x == 1 or x == n - 1 or any((x := x * x % n) == n - 1 for _ in range(twos - 1))

    return all(map(passes, fixed)) and (n < 3 * 10**24 or all(passes(random.randrange(2, n)) for _ in range(32)))
