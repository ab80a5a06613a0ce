"""Any input gives an instance or a one-line InputError, and a table that is accepted is read as it was written."""

import copy
import csv
import io
import json

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from matchoid.formats.answers import read_answer
from matchoid.formats.document import parse_document
from matchoid.formats.load import FORMATS, load
from matchoid.model.errors import InputError
from tests.formats.documents import FULL

seeded = settings(
    derandomize=True, database=None, deadline=None, max_examples=300, suppress_health_check=list(HealthCheck)
)

SEEDS = [
    json.dumps(FULL),
    '{"format": "matchoid/1"}\n{"id": "a", "weight": 1.5}\n',
    'Title\n# note\nsource,target,weight\na,"b, c",1.5\nb,d,2\n',
    "1 2\n2 3\n",
    "c note\np edge 3 2\ne 1 2 5\ne 2 3 1\nn 1 4\n",
    '{"solution": ["a", 1], "value": 2}',
]
PIECES = st.sampled_from([*'\n\r\t ,;|"#%{}[]:\\/-.e019²\0\x1b', "", "weight", "NaN", "1e99999", "9" * 4400])
EDITS = st.lists(st.tuples(st.integers(0, 999), st.integers(0, 9), PIECES.map(str.encode) | st.binary(max_size=2)))
OPTIONS = st.just({}) | st.fixed_dictionaries(
    {},
    optional={
        "format": st.sampled_from(FORMATS),
        "delimiter": st.sampled_from([",", "tab", "space", "]", "\\", "^"]),
        "header": st.booleans(),
        "columns": st.sampled_from(["1,2", "3,1,2", "source,target", "a,2", "0,1", "²,1"]),
        "comment": st.sampled_from(["none", "a"]),
    },
)
VALUES = st.recursive(
    st.sampled_from([None, True, "", "a", "Q", "1/3", "linear", "\n", "\ud800", 0, -1, 2, 0.5, float("nan")]),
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


def slots(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from slots(value[key])


@seeded
@given(st.sampled_from(SEEDS), EDITS, OPTIONS)
def test_damaged_files(write, seed, edits, options):
    data = bytearray(seed.encode())
    for position, length, piece in edits:
        start = position % (len(data) + 1)
        data[start : start + length] = piece
    path = write(bytes(data))
    assert message_of(load, path, **options).isprintable()
    assert message_of(read_answer, path).isprintable()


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
    found = weights(text.getvalue(), delimiter=delimiter if doubt else None)
    assert found == {f"{u}--{v}": w for u, v, w in edges}
