"""Query counters, for the bounds of Theorems 3.6, 4.4 and 5.3."""

from dataclasses import dataclass, replace

from matchoid.model.coverage import ValueOracle
from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid


@dataclass
class Queries:
    """How many queries have reached the oracles that this counter wrapped."""

    independence: int = 0
    value: int = 0

    def count_independence(self, M: Matchoid[E]) -> Matchoid[E]:
        def oracle(i: Index, subset: frozenset[E]) -> bool:
            self.independence += 1
            return M.oracle(i, subset)

        return replace(M, oracle=oracle)

    def count_value(self, f: ValueOracle[E]) -> ValueOracle[E]:
        def oracle(subset: frozenset[E]) -> int:
            self.value += 1
            return f(subset)

        return oracle
