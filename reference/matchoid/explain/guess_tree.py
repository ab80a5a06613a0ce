"""The tree of calls that Algorithm 1 makes to Guess."""

from collections import Counter
from collections.abc import Sequence
from itertools import accumulate

from matchoid.algorithms import bounds
from matchoid.algorithms.repset import Call, MultiSet, guess_calls
from matchoid.claims.setting import Setting
from matchoid.explain import reported_tree
from matchoid.explain.call_nodes import MOST_DEPTH, Node, describe, drawn
from matchoid.explain.paths import Step, legitimate_steps, pairs_on_offer, require_pair
from matchoid.explain.story import Measure, Pair, Question, Story, braces
from matchoid.model.counters import Queries
from matchoid.solve.tuned.repset import lazy_rep_set


class Trace:
    """One pass over the calls. It keeps words, and no Y but the root's."""

    def __init__(self, question: Question) -> None:
        self.instance, self.k = question.instance, question.task.size
        instance, limit, self.queries = self.instance, question.limit, Queries()
        self.kept = lazy_rep_set(instance.matchoid, instance.weight, self.k, instance.elements, limit)
        self.met: dict[str, dict[str, None]] = {e: {} for e in question.subjects(self.kept)}
        self.picked_at: dict[str, Node] = {}
        self.root: Call[str] = Call(MultiSet(), ())
        self.trees: list[Node] = []  # one, or none for k = 0
        self.levels: Counter[int] = Counter()
        M = self.queries.count_independence(limit.watch(instance.matchoid, closely=True))
        path: list[Node] = []
        for number, call in enumerate(guess_calls(M, instance.weight, self.k, instance.elements), start=1):
            del path[(depth := call.J.norm) :]
            node = describe(instance, call, number)
            if not path:
                self.root, self.trees = call, [node]
            elif depth <= MOST_DEPTH:
                path[-1].children[call.i] = node
            else:
                path[MOST_DEPTH].hidden += 1
            path.append(node)
            self.levels[depth] += 1
            for e in call.picked:
                self.picked_at.setdefault(e, node)
                for waiting in self.met.keys() & call.Y:
                    self.met[waiting][e] = None

    def fate(self, e: str) -> str:
        if node := self.picked_at.get(e):
            return f"kept: it is the heaviest element left in Y at call {node.number}, where J = {node.J}."
        if self.k == 0 or self.instance.matchoid.is_loop(e):
            return f"dropped: it is in no feasible set of at most {self.k} elements."
        return (
            f"dropped: every call that has it in Y picks something at least as heavy. Whatever B it is in, one of "
            f"{braces(self.met[e], 20)} stands in for it (Theorem 3.6)."
        )

    def nodes_on(self, steps: Sequence[Step]) -> list[Node | None]:
        found: list[Node | None] = []
        for step in steps:
            node: Node | None = self.trees[0]
            for i in step.turns:
                node = node and node.children.get(i)
            found.append(node)
        return found


def tell(question: Question) -> Story:
    instance, k, witness = question.instance, question.task.size, question.witness
    s, ell = Setting(instance, k), instance.ell
    if witness:
        require_pair(s, witness)
    trace = Trace(question)
    steps = legitimate_steps(s, trace.root, witness) if witness else []
    for node in filter(None, trace.nodes_on(steps)):
        node.on_path = True
    totals = accumulate(trace.levels[d] for d in range(1, MOST_DEPTH + 1))
    depth, calls = sum(total < question.room for total in totals), trace.levels.total()
    for tree in trace.trees:
        _cut(tree, depth)
    lines = [line for tree in trace.trees for line in drawn(tree)]
    if witness:
        lines += [
            "",
            f"The legitimate path (*) for B = {braces(instance.arrange(witness[0]), 20)} and b = {witness[1]}:",
        ]
        lines += [f"  {j}. {step.text} [{step.claims}]" for j, step in enumerate(steps, start=1)]
    own = None if question.calls is None else reported_tree.draw(question, question.calls, question.answer)
    lines = [*own.lines, "", "The reference's calls", *lines] if own else lines

    def page_data() -> dict[str, object]:
        offered, are_all = pairs_on_offer(s, len(trace.levels))
        paths = [_path_data(trace, s, pair) for pair in dict.fromkeys([witness, *offered] if witness else offered)]
        return {"trees": trace.trees, "paths": paths, "chosen": bool(witness), "are_all": are_all, "own": own}

    measures = [
        Measure("elements kept", len(trace.kept), bounds.gamma(ell, k), "theorem-3.6"),
        Measure("calls to Guess", calls, bounds.gamma(ell, k), "theorem-3.6"),
        Measure(
            "independence queries", trace.queries.independence, bounds.repset_queries(ell, k, len(s.X)), "theorem-3.6"
        ),
    ]
    notices = [f"The tree has {calls:,} calls, and is cut below depth {depth}."] * (len(trace.levels) > depth + 1)
    fates = {e: trace.fate(e) for e in trace.met}
    return Story(
        f"RepSet at ℓ = {ell}, k = {k}", trace.kept, measures, fates, lines, "guess_tree.html", page_data, notices
    )


def _path_data(trace: Trace, s: Setting[str], pair: Pair) -> dict[str, object]:
    steps = legitimate_steps(s, trace.root, pair)
    numbers = [node and node.number for node in trace.nodes_on(steps)]
    told = [[number, step.claims, step.text] for number, step in zip(numbers, steps, strict=True)]
    return {"b": pair[1], "B": braces(trace.instance.arrange(pair[0]), 20), "steps": told}


def _cut(node: Node, depth: int) -> None:
    for i, child in list(node.children.items()):
        if child.depth > depth and not child.on_path:
            node.hidden += node.children.pop(i).size
        else:
            _cut(child, depth)
