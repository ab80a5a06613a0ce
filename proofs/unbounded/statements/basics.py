"""Lists, the order of elements, and arithmetic."""

from proofs.unbounded.logic.definitions import by_cases, by_levels, choose, declare, define
from proofs.unbounded.logic.language import EMPTY, NIL, SET, A, a, append, b, m, n, s, w, x, y
from proofs.unbounded.logic.terms import INT, all_of, any_of, eq, forall, ite
from proofs.unbounded.statements.axioms import arrival

length = declare("length", [s], INT)
"""The number of entries of a list."""
items = declare("items", [s], SET)
"""The set of its entries."""
by_cases({length(NIL): 0, length(append(s, a)): length(s) + 1, items(NIL): EMPTY, items(append(s, a)): items(s) + a})

beats = define("beats", [w, x, y], any_of(w[x] > w[y], all_of(eq(w[x], w[y]), arrival(x) < arrival(y))))
"""x is heavier than y, or as heavy and earlier."""
is_best = all_of(A.has(b), forall(y, A.has(y), any_of(eq(b, y), beats(w, b, y))))
best = choose("best", [w, A], b, is_best)
"""The earliest of the heaviest members of A."""

power = declare("power", [m, n], INT)
"""A power, which is 1 for a negative exponent."""
series = declare("series", [m, n], INT)
"""1 + m + ... + m^(n−1)."""
by_levels(n, {power(m, n): (1, m * power(m, n - 1)), series(m, n): (0, series(m, n - 1) + power(m, n - 1))})

log = declare("log", [n], INT)
"""⌊log₂ n⌋ for n ≥ 1."""
by_levels(n, {log(n): (0, ite(power(2, log(n - 1) + 1) <= n, log(n - 1) + 1, log(n - 1)))})
bit_length = define("bit_length", [n], ite(n <= 0, 0, log(n) + 1))
"""The number of binary digits of n."""
