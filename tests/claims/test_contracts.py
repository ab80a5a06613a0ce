"""No contract is decoration: each conclusion rejects some forged result, and each hypothesis some input."""

import inspect
import subprocess
import sys
from fractions import Fraction

import pytest

from matchoid import Instance, UniformMatroid
from matchoid.algorithms.color_coding import color_rep_sets
from matchoid.algorithms.coverage_kernel import HashColoring
from matchoid.algorithms.repset import Call, MultiSet
from matchoid.certificates.problem import Problem
from matchoid.certificates.proof import AtMostK, Leaf, Proof
from matchoid.claims import CLAIMS
from matchoid.claims.registry import HypothesisError
from matchoid.claims.setting import Setting
from tests.algorithms.test_oracle_coverage import figure_1
from tests.support import matching

fs = frozenset
MANY = tuple(range(10**4))
GRAPH = matching(["ab", "bc", "de", "fg", "ad"], [5, 4, 3, 2, 1])
S = Setting(GRAPH, 2)
ROOT = S.calls[0]
UNREACHED = Call(MultiSet({"a": fs({0, 4})}), (0, 2))
B = fs({0, 2})
POINTS = {"a": "p", "b": "qr", "c": "p", "d": "s"}
SETS = Instance(POINTS, [UniformMatroid(POINTS, 2)], points=POINTS, point_weights={"p": 3})
H = {"p": 0, "q": 1, "r": 0, "s": 1}.get
R = color_rep_sets(SETS.matchoid, SETS.coverage, 2, H, SETS.elements)
HALF = Fraction(1, 2)


def change(**fields):
    return lambda result: result._replace(**fields)


def change_last(**fields):
    return lambda result: [*result[:-1], result[-1]._replace(**fields)]


def colorings(edit):
    return lambda result: result._replace(colorings=edit(result.colorings))


# For each claim: inputs that meet its hypotheses, forgeries of its result, and changes that break a hypothesis.
TABLE = {
    "proposition-2.1": (
        [{"matroid": UniformMatroid("abc", 1), "S": fs("a"), "T": fs("b")}],
        [change(of_T=fs())],
        [{"T": fs()}, {"T": fs("bz")}],
    ),
    "definition-3.1": ([{"s": S, "R": (0, 1)}], [lambda result: not result], [{"R": (9,)}]),
    "proposition-3.2": ([{"s": S, "call": ROOT}], [lambda result: result[1:]], [{"call": UNREACHED}]),
    "definition-3.3": (
        [{"s": S, "call": ROOT, "B": B, "b": 2}],
        [lambda result: not result],
        [{"B": fs({2, 4})}, {"b": 1}],
    ),
    "lemma-3.4": (
        [{"s": S, "call": ROOT, "B": B, "b": 2, "i": "a"}],
        [lambda result: 0],
        [{"i": "d"}, {"b": 1}, {"call": UNREACHED}],
    ),
    "lemma-3.5": (
        [{"s": S, "call": ROOT, "B": B, "b": 2}],
        [change(e=4), change(child=None), change(child=ROOT), change(child=UNREACHED)],
        [{"b": 1}, {"call": UNREACHED}],
    ),
    "theorem-3.6": (
        [{"s": S}],
        [change(R=(0,)), change(R=MANY), change(queries=7 * 5 + 10 + 1)],
        [{"s": Setting(GRAPH, -1)}],
    ),
    "theorem-3.7": (
        [{"s": S, "O": B}],
        [change(R=(0,)), change(S=fs({0})), change(R=(0, 1, 2, 3, 4) * 2), change(queries=9 * 5 + 1)],
        [{"O": fs({0, 1})}, {"s": Setting(GRAPH, 2, [0, 2])}],
    ),
    "theorem-3.8": (
        [{"s": S}],
        [
            lambda result: result[1:],
            change_last(R=MANY),
            change_last(elements_held=9),
            change_last(path_steps=3),
            change_last(path_bits=2 * (3 + 4) + 1),
        ],
        [{"s": Setting(GRAPH, -1)}],
    ),
    "lemma-4.1": (
        [{"c": SETS.coverage, "a": "a", "b": "c", "x": "b"}],
        [change(same=False), change(disjoint=True)],
        [],
    ),
    "lemma-4.2": ([{"instance": figure_1(), "z": 4, "e": 15}], [change(depth=3), change(p=(2,))], [{"z": 3}]),
    "lemma-4.3": (
        [{"instance": figure_1(), "z": 4, "e": 14}],
        [
            lambda result: result._replace(place=result.place._replace(p=(2,))),
            change(sets=[[fs({1}), fs({1})], [fs({1}), fs()]]),
        ],
        [{"z": 3}],
    ),
    "theorem-4.4": (
        [{"instance": SETS, "z": 3, "O": fs("ab")}],
        [
            change(R=fs()),
            change(S=fs("a")),
            change(stored=23995),
            change(nodes=2667),
            change(path_steps=3),
            change(value_queries=4 * 757 + 1),
        ],
        [{"O": fs("abc")}, {"z": 4}],
    ),
    "inequality-1": (
        [{"c": SETS.coverage, "h": H, "C": fs({0}), "A": fs("a"), "D": fs({1}), "b": "b"}],
        [change(left=5)],
        [{"A": fs("d")}, {"b": "c"}, {"D": fs({0})}],
    ),
    "lemma-5.1": (
        [{"instance": SETS, "z": 2, "h": H, "R": R, "O": fs("cd"), "Z": fs("ps")}],
        [lambda result: fs("xyz"), lambda result: fs("abd"), lambda result: fs("b")],
        [{"R": {}}, {"O": fs("ab"), "Z": fs("pr")}, {"Z": fs("q")}, {"O": fs("bcd")}],
    ),
    "theorem-5.2": (
        [{"instance": SETS, "z": 2, "epsilon": epsilon, "seed": 0} for epsilon in (None, HALF)],
        [
            change(R=fs("d")),
            change(R=fs(MANY)),
            change(colorings=[]),
            colorings(lambda hs: hs * 9),
            colorings(lambda hs: [HashColoring(hs[0].family, 2**9, hs[0].number)]),
            change(most_points_in_a_set=3),
            change(path_steps=2),
        ],
        [{"epsilon": 1}],
    ),
    "theorem-5.3": (
        [{"instance": SETS, "z": 2, "epsilon": epsilon, "seed": 0} for epsilon in (None, HALF)],
        [change(R=fs("d")), change(R=fs(MANY)), change(colorings=[]), change(queries=6 * 4 * 3 * 4 + 1)],
        [{"z": 0}],
    ),
    "order-independence": (
        [{"s": S, "A": fs({0, 1, 2}), "B": fs({3, 4})}],
        [change(merged=()), change(streamed=())],
        [{"B": fs()}],
    ),
    "least-representative-set": (
        [{"s": Setting(GRAPH, 1)}],
        [lambda result: fs(), lambda result: result | {4}],
        [{"s": Setting(SETS, 2)}],
    ),
    "few-candidates": ([{"s": S, "R": (0,)}], [lambda result: fs()], [{"R": (9,)}]),
    "smaller-parameters": (
        [{"instance": SETS, "z": 2, "colorings": [H], "y": 1, "cap": 1}],
        [lambda result: fs("d")],
        [{"y": 3}, {"colorings": []}],
    ),
    "same-flats": (
        [{"s": S, "call": S.calls[1]}],
        [change(picks=[1, 0]), change(twins=[ROOT])],
        [{"call": UNREACHED}],
    ),
    "roomy-branches": (
        [{"s": Setting(GRAPH, 1)}],
        [lambda result: fs({4})],
        [{"s": Setting(GRAPH, -1)}],
    ),
    "certificate-rules": (
        [{"P": Problem(GRAPH.matchoid, GRAPH.elements, GRAPH.weight, 1), "proof": Proof(1, [AtMostK()], [Leaf([])])}],
        [change(bound=4), lambda result: result._replace(rows=[result.rows[0]._replace(bound=0)])],
        [{"proof": Proof(1, [], [])}],
    ),
}


def rejects(contract, arguments):
    """Whether the condition is false. One that cannot even be evaluated has rejected nothing."""
    try:
        return not contract.condition(
            **{name: arguments[name] for name in inspect.signature(contract.condition).parameters}
        )
    except (KeyError, ValueError):
        return False


def test_the_table_has_every_claim():
    assert set(TABLE) == set(CLAIMS)


@pytest.mark.parametrize("name", TABLE)
def test_each_conclusion_can_fail(name):
    inputs, forgeries, _ = TABLE[name]
    forged = [given | {"result": forge(CLAIMS[name](**given))} for given in inputs for forge in forgeries]
    if name == "proposition-3.2":
        forged.append({"s": S, "call": UNREACHED, "result": ()})
    if name == "same-flats":
        forged.append(forged[0] | {"call": Call(ROOT.J, ROOT.Y, (0,), S.calls[1])})
    contracts = CLAIMS[name].__postconditions__
    assert [c.description for c in contracts if not any(rejects(c, arguments) for arguments in forged)] == []


@pytest.mark.parametrize("name", TABLE)
def test_each_hypothesis_can_fail(name):
    (given, *_), _, changes = TABLE[name]
    messages = []
    for changed in changes:
        with pytest.raises(HypothesisError) as error:
            CLAIMS[name](**given | changed)
        messages.append(str(error.value))
    hypotheses = [c.description for group in CLAIMS[name].__preconditions__ for c in group]
    assert [text for text in hypotheses if not any(text in message for message in messages)] == []


def test_contracts_stay_on_under_python_dash_o():
    code = (
        "import matchoid.claims\n"
        "matchoid.claims.CLAIMS['proposition-2.1'](matchoid.UniformMatroid('a', 1), frozenset('a'), frozenset())"
    )
    assert (
        "HypothesisError" in subprocess.run([sys.executable, "-O", "-c", code], capture_output=True, text=True).stderr
    )
