"""The tree of an implementation's own calls to Guess, with the place where the proof stops in it."""

from collections.abc import Collection, Sequence
from itertools import islice
from typing import NamedTuple

from matchoid.algorithms.repset import Call
from matchoid.claims.diagnosis import diagnose
from matchoid.claims.reported import Reported, ReportedTree
from matchoid.claims.setting import Setting
from matchoid.explain.call_nodes import MOST_DEPTH, Node, describe, drawn
from matchoid.explain.paths import require_pair
from matchoid.explain.story import Question


class Drawing(NamedTuple):
    """`trees` has one root, or none if no call has an empty J."""

    trees: list[Node]
    remarks: list[str]

    @property
    def lines(self) -> list[str]:
        return ["Its own calls to Guess", *(line for tree in self.trees for line in drawn(tree)), *self.remarks]


def draw(question: Question, tree: ReportedTree[str], answer: Collection[str]) -> Drawing:
    s, remarks = Setting(question.instance, question.task.size), []
    path: Sequence[Reported[str]] = ()
    if question.witness and tree.root:
        require_pair(s, question.witness)
        if found := diagnose(s, tree, answer, *question.witness):
            path = found.path
            remarks.append(f"The proof follows the path (*), and stops: {found.reason}. [{found.claim}]")
    shown = {*path[:MOST_DEPTH], *(call for call, _, _ in islice(tree.walk(), question.room))}
    calls: dict[Reported[str] | None, Call[str]] = {}
    nodes: dict[Reported[str], Node] = {}
    for number, (reported, parent, i) in enumerate(tree.walk(), start=1):
        question.limit.check()
        if reported in shown and len(reported.pairs) <= MOST_DEPTH and (parent is None or parent in nodes):
            call = calls[reported] = s.call_from(reported._replace(Y=None), calls.get(parent), i)
            node = nodes[reported] = describe(s.instance, call, number)
            node.on_path = reported in path
            if parent:
                nodes[parent].children[i if i not in nodes[parent].children else (i, number)] = node
    if left_out := len(set(tree.calls)) - len(nodes):
        remarks.append(f"Calls that are not drawn, for lack of room or of a parent: {left_out:,}.")
    return Drawing(list(nodes.values())[:1], remarks)
