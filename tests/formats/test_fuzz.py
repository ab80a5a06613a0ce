"""Any input gives an instance or a one-line InputError, and a table that is accepted is read as it was written."""

import copy
import csv
import io
import json
from contextlib import suppress
from random import Random

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from matchoid.conformance.case_files import read_cases
from matchoid.conformance.messages import Message, decode
from matchoid.conformance.referee import BrokenRun
from matchoid.formats.load import FORMATS, load
from matchoid.formats.native.answers import read_answer
from matchoid.formats.native.document import parse_document
from matchoid.model.errors import InputError
from tests.formats.damage import PIECES, damaged, random_edits
from tests.formats.documents import FULL

pytestmark = pytest.mark.filterwarnings("ignore:.*input.txt:UserWarning")
seeded = settings(
    derandomize=True, database=None, deadline=None, max_examples=300, suppress_health_check=list(HealthCheck)
)

SEEDS = [
    json.dumps(FULL),
    '{"format": "matchoid/1"}\n{"id": "a", "weight": 1.5}\n',
    'Title\n# note\nsource,target,weight\na,"b, c",1.5\nb,d,2\n',
    "1 2\n2 3\n",
    "c note\np edge 3 2\ne 1 2 5\ne 2 3 1\nn 1 4\n",
    "% note\n2 3 11\n5 1 2\n4 2 3\n1\n1\n1\n",
    "p hs 3 2\n1 2\n3\n",
    "2 3\n1 1 1\n2 1 2\n1 3\n",
    "milk,tea\nbread\n",
    "% bip unweighted\n% 2 2 2\n1 1\n2 1\n",
    "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 5\n3 2 1.5\n",
    "%%MatrixMarket matrix array integer general\n1 2\n5\n6\n",
    "3 2 011 1\n1 2 4\n1 1 4 3 5\n1 2 5\n",
    "p asn 2 1\nn 1\na 1 2 9\n",
    ",x,y\na,1,\nb,3,4\n",
    '<graphml><key id="weight"/><graph><node id="a"/><edge source="a" target="b"/></graph></graphml>',
    'graph [ node [ id 1 label "a" ] node [ id 2 ] edge [ source 1 target 2 value 1.5 ] ]',
    '*Vertices 3\n1 "a b"\n*Edges\n1 2 5\n*Arcslist\n1 2 3\n',
    '{"solution": ["a", 1], "value": 2}',
]
MESSAGES = [
    '{"op": "hello", "name": "mine", "tasks": ["repset"], "families": null, "more": [1.5, {"a": 2}]}',
    '{"op": "independent", "matroid": "m0", "set": ["a", "b"]}',
    '{"keep": [], "op": "next"}',
    '{"op": "skip", "reason": "\\u00e9"}',
]
COVERING = {"universe": 2, "instance": {"format": "matchoid/1", "elements": [{"id": "a", "points": [0, 1]}]}}
CASES = {
    "format": "matchoid-cases/1",
    "cases": [
        {"id": "a", "task": "max-coverage", "z": 1, "k": 1, "tags": ["t"], **COVERING},
        {"id": "b", "task": "color-coding", "z": 2, "coloring": {"0": 0, "1": 1}, **COVERING},
        {"id": "c", "task": "coverage-kernel", "z": 2, "epsilon": 0.1, "runs": 50, **COVERING},
    ],
}
SCALARS = [None, True, "", "a", "Q", "1/3", "linear", "\n", "\ud800", 0, -1, 2, 0.5, float("nan")]
EDITS = st.lists(st.tuples(st.integers(0, 999), st.integers(0, 9), st.sampled_from(PIECES) | st.binary(max_size=2)))
FORMAT_ONLY = st.fixed_dictionaries({"format": st.sampled_from(FORMATS)})
OPTIONS = (
    st.just({})
    | FORMAT_ONLY
    | st.fixed_dictionaries(
        {},
        optional={
            "format": st.sampled_from(FORMATS),
            "delimiter": st.sampled_from([",", "tab", "space", "]", "\\", "^"]),
            "header": st.booleans(),
            "columns": st.sampled_from(["1,2", "3,1,2", "source,target", "a,2", "0,1", "²,1"]),
            "comment": st.sampled_from(["none", "a"]),
            "independent_set": st.booleans(),
            "bipartite": st.booleans(),
            "encoding": st.sampled_from(["utf-16", "utf-7", "idna", "punycode", "shift_jis"]),
        },
    )
)
VALUES = st.recursive(
    st.sampled_from(SCALARS),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["id", "type", "a"]), inner),
    max_leaves=4,
)
# A delimiter at the end of every first name would make the tabs after it padding.
NAMES = st.text("ab1 ,;|\"'é", min_size=1, max_size=4).filter(lambda name: name == name.strip().rstrip(",;|"))


def message_of(read, *arguments, **options):
    try:
        read(*arguments, **options)
    except InputError as error:
        return str(error)
    return ""


def outcome(path):
    try:
        instance = load(path)
    except InputError as error:
        return str(error)
    return [(e, instance.weight(e)) for e in instance.elements]


def slots(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from slots(value[key])


@seeded
@given(st.sampled_from(SEEDS), EDITS, OPTIONS)
def test_damaged_files(write, seed, edits, options):
    path = write(damaged(seed, edits))
    assert message_of(load, path, **options).isprintable()
    assert message_of(read_answer, path).isprintable()


def test_damaged_messages():
    random = Random(1)
    for line in MESSAGES * 300:
        with suppress(BrokenRun):
            assert isinstance(decode(damaged(line, random_edits(random))), Message)


def test_damaged_cases(write):
    random = Random(2)
    assert len(read_cases(write(json.dumps(CASES)))) == 3
    for _ in range(150):
        assert message_of(read_cases, write(damaged(json.dumps(CASES), random_edits(random)))).isprintable()
        document = json.loads(json.dumps(CASES))
        container, key = random.choice(list(slots(document)))
        container[key] = random.choice([*SCALARS, [], {}, [[]], 10**30])
        assert message_of(read_cases, write(json.dumps(document))).isprintable()


def test_a_comment_changes_nothing_in_a_weighted_list(write):
    """A clean file takes a quicker way than one with a comment."""
    random = Random(3)
    names, numbers = ["a", "b", "u", "v", "0", "1", "2", "a b", "source", "target"], ["2", "1.500", "-1e2", "w", "1"]
    for _ in range(300):
        d, n = random.choice(",;\t "), random.randint(1, 3)
        text = "".join(d.join([*random.choices(names, k=2), random.choice(numbers)]) + "\n" for _ in range(n))
        assert outcome(write(text)) == outcome(write(text + "# end\n")), text


@seeded
@given(st.integers(0, len(list(slots(FULL))) - 1), VALUES)
def test_damaged_documents(place, value):
    document = copy.deepcopy(FULL)
    container, key = list(slots(document))[place]
    container[key] = value
    assert message_of(parse_document, document).isprintable()


@seeded
@given(
    st.lists(st.tuples(NAMES, NAMES, st.integers(-9, 9999)), min_size=1, max_size=4, unique_by=lambda edge: edge[:2]),
    st.sampled_from(",;\t|"),
    st.booleans(),
)
def test_what_the_csv_module_writes(write, weights, edges, delimiter, has_header):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([("source", "target", "weight")] * has_header + edges)
    doubt = not has_header and "give --delimiter" in message_of(load, write(text.getvalue()))
    may_be_a_year = not has_header and 1800 <= edges[0][2] < 2100
    found = weights(text.getvalue(), delimiter=delimiter if doubt else None, header=False if may_be_a_year else None)
    assert found == {f"{u}--{v}": w for u, v, w in edges}
