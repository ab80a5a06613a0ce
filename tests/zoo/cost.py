"""`python -m tests.zoo.cost [TASK or NAME ...]` prints what suite 2 costs the right implementations, beside suite 1."""

import sys
from dataclasses import dataclass
from time import process_time

from matchoid.conformance.suite import generate
from matchoid.conformance.trial import Trial
from tests.zoo import RIGHT


@dataclass
class Counting:
    """Stands between an implementation and the kit, and counts the messages."""

    implementation: object
    messages: int = 0

    def __call__(self, case, kit):
        self.kit = kit
        self.messages += 1
        return self.implementation(case, self)

    def __getattr__(self, query):
        def counted(*arguments):
            self.messages += 1
            return getattr(self.kit, query)(*arguments)

        return counted


def costs(kind):
    """For each case, its messages, and the CPU seconds to make it, answer it and judge it."""
    spent, start = {}, process_time()
    for case in generate([kind.task], suite=2):
        outcome = Trial(counting := Counting(kind.answer))(case)
        assert outcome.status == "passed", case.id
        spent[case.id], start = (counting.messages, process_time() - start), process_time()
    return spent


if __name__ == "__main__":
    print("implementation: messages in suite 1, times as many in suite 2; the same for seconds; the slowest new case")
    for kind in (kind for kind in RIGHT if not sys.argv[1:] or {kind.task, kind.__name__} & set(sys.argv)):
        old, spent = {case.id for case in generate([kind.task], suite=1)}, costs(kind)
        before = [sum(spent[name][j] for name in old) for j in (0, 1)]
        after = [sum(cost[j] for cost in spent.values()) / before[j] for j in (0, 1)]
        slowest = max(spent.keys() - old, key=lambda name: spent[name][1])
        figures = f"{before[0]:,}, {after[0]:.2f}; {before[1]:.1f}, {after[1]:.2f}; {spent[slowest][1]:.2f}"
        print(f"{kind.__name__}: {figures} {slowest}", flush=True)
