"""Following the proof through reported calls. The partner 2 blocks the picks 0 and 1, in the matroids a and c."""

import pytest

from matchoid import InputError, Instance
from matchoid.claims import Setting
from matchoid.claims.diagnosis import diagnose
from matchoid.claims.reported import ReportedTree
from matchoid.model.matchoid import FREE
from tests.support import matching

S = Setting(matching(["ab", "cd", "ac", "xy", "zw", "uv"], [9, 8, 2, 2, 1, 2]), 2)
B, b = frozenset({2, 3}), 3
ROOT, WRONG_TURN, FIRST = {"J": [], "pick": 0}, {"J": [["b", 0]], "pick": 1}, {"J": [["a", 0]], "pick": 1}
LAST = {"J": [["a", 0], ["c", 1]], "pick": 3}


def stop(calls, R=()):
    return diagnose(S, ReportedTree(calls), R, B, b)


@pytest.mark.parametrize(
    ("last", "step", "claim", "reason"),
    [
        (LAST, "result", "theorem-3.6", "at depth 2 the pick 3 is an exchange, and you left it out of the result"),
        (LAST | {"pick": 5}, "result", "theorem-3.6", "at depth 2 the pick 5 is an exchange"),
        (LAST | {"pick": 4}, "pick", "lemma-3.5", "at depth 2 the pick 4 is lighter than b = 3"),
        (LAST | {"pick": 2}, "pick", "proposition-3.2", "at depth 2 the pick 2 is not in Y: J spans it"),
        (LAST | {"pick": 9}, "pick", "proposition-3.2", "at depth 2 the pick 9 is not in Y: it is no element"),
        (LAST | {"pick": None}, "pick", "proposition-3.2", "at depth 2 you picked nothing"),
    ],
)
def test_a_fault_at_the_end_of_the_path(last, step, claim, reason):
    record = stop([WRONG_TURN, last, ROOT, FIRST]).record
    assert (record["step"], record["claim"], record["call"]) == (step, claim, last)
    assert record["reason"].startswith(reason)


def test_a_fault_on_the_way():
    depth, branch = stop([ROOT, WRONG_TURN, FIRST]), stop([ROOT, FIRST, {"J": [["a", 0], ["d", 1]], "pick": 3}])
    assert [(found.step, found.record["call"]) for found in (depth, branch)] == [("depth", FIRST), ("branch", FIRST)]
    assert depth.reason == "at depth 1 the pick is no exchange, and you did not branch"
    assert branch.reason.endswith("one must add 1 to J in 'c'")


def test_right_calls_have_no_diagnosis():
    assert stop([ROOT, FIRST, LAST], R=[3]) is None
    with pytest.raises(InputError, match="empty J"):
        stop([FIRST])


def test_the_tree_of_reported_calls():
    tree = ReportedTree([LAST, FIRST, WRONG_TURN, FIRST, ROOT, {"J": [["x", 3], ["y", 3], ["z", 4]], "pick": None}])
    walked = [(call.entry, parent and parent.entry, i) for call, parent, i in tree.walk()]
    assert walked == [(ROOT, None, None), (FIRST, ROOT, "a"), (LAST, FIRST, "c"), (WRONG_TURN, ROOT, "b")]
    assert tree.calls[0].J.parts == {"a": {0}, "c": {1}}
    (free,) = ReportedTree([{"J": [[None, 0], ["a", 1]], "pick": None}]).calls
    assert (free.J.parts, free.entry["J"]) == ({FREE: {0}, "a": {1}}, [[None, 0], ["a", 1]])


def test_the_run_of_reported_calls_is_their_picks():
    assert Setting(S.instance, 2, calls=[ROOT, LAST]).run == ((0, 3), 0)
    assert S.run[1] > 0


def test_only_k_0_needs_no_call():
    assert [Setting(S.instance, k, calls=[]).calls for k in (-1, 0)] == [[], []]
    with pytest.raises(InputError, match="empty J"):
        Setting(S.instance, 1, calls=[])


def test_the_limit_on_calls_times_elements(monkeypatch):
    monkeypatch.setattr("matchoid.claims.size.MOST_STEPS", 42)
    assert len(Setting(S.instance, 2).calls) == len(Setting(S.instance, 2, calls=[ROOT] + [LAST] * 6).calls) == 7
    for refused in (lambda: Setting(Instance(range(7)), 7).calls, lambda: Setting(S.instance, 2, calls=[ROOT] * 8)):
        with pytest.raises(InputError, match="too large"):
            refused()
