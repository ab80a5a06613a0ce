"""A stream gives what `load` and `kernel` give, and refuses what `load` refuses."""

import gzip
import json
import tracemalloc
from random import Random

import pytest

from matchoid import InputError, kernel, load
from matchoid.formats.text import limits, reading
from matchoid.model.linear import is_prime
from matchoid.solve.limit import Limit
from matchoid.solve.streams import stream_kernel
from tests.formats.damage import damaged, random_edits

MATROIDS = {
    "budget": {"type": "uniform", "rank": 2},
    "team": {"type": "partition", "capacities": {"0": 2}},
    "region": {"type": "laminar", "capacities": {"eu": 2, "fr": 1, "de": 1}},
    "forest": {"type": "graphic"},
    "space": {"type": "linear", "field": 3},
    "shifts": {"type": "transversal"},
    "other": {"type": "explicit", "bases": [["0"], ["1"]]},
}
HEADER = json.dumps({"format": "matchoid/1", "matroids": MATROIDS, "default_matroid": {"type": "uniform", "rank": 1}})
START = HEADER + '\n{"id": 0, "weight": 9, "in": {"other": true}}\n{"id": 1, "weight": 9, "in": {"other": true}}\n'


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    monkeypatch.setattr(reading, "_BLOCK", 64)


def stream(path, k=2, **options):
    return stream_kernel(path, k, Limit(), **options)


def whole(path, k=2):
    instance = load(path)
    return kernel(instance, "streaming-repset", k=k), len(instance.elements)


def outcome(read, path):
    try:
        return read(path)
    except InputError as error:
        return str(error)


def elements(random, n):
    for j in range(2, n):
        roles = {
            "budget": True,
            "team": random.randrange(3),
            "region": ["eu", random.choice(["fr", "de"])],
            "forest": random.choices("uvw", k=2),
            "space": random.choices(range(3), k=2),
            "shifts": [random.choice("mt")],
            "other": True,
            "é": True,
            "a:b": True,
        }
        chosen = dict(random.sample(list(roles.items()), random.randint(0, 1 + 3 * j // n)))
        weight = random.choice([random.randrange(12), random.randrange(120) / 10, f"{random.randrange(36)}/3"])
        element = {"id": f"e{j}", "in": chosen} | random.choice([{"weight": weight}] * 4 + [{"points": ["p", 1]}])
        yield json.dumps(element, ensure_ascii=False) + "\n"


@pytest.mark.parametrize("seed", range(12))
def test_all_families_as_ell_grows(write, seed):
    path = write(START + "".join(elements(Random(seed), 60)))
    R, n = stream(path, k=seed % 3)
    assert (R, n) == whole(path, k=seed % 3)
    assert len(R.elements) < n == 60


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_any_way_of_saving(write, encoding):
    content = "\n" + START + " \n".join(elements(Random(1), 20))
    expected, notes = whole(write(content)), []
    for ending in ("\r\n", "\r"):
        data = content.rstrip().replace("\n", ending).encode(encoding)
        assert stream(write(gzip.compress(data)), note=notes.append) == expected
        faulty = write((content + "[]").replace("\n", ending).encode(encoding))
        assert ": line 40: " in outcome(stream, faulty)
    assert len(notes) == 2 * (encoding == "cp1252")


@pytest.mark.parametrize(
    "line",
    [
        '{"id": "a", "weight": 0, "weight": 0}',
        '{"id": "a", "in": {"u": true, "u" : true}}',
        '{"id": "a", "wieght": 0}',
        '{"id": "a", "weight": false}',
        '{"id": "a", "weight": null}',
        '{"id": "a", "weight": 1e-99999}',
        '{"id": "a", "in": {"u": false}}',
        '{"id": "a", "in": {"u": 1}}',
        '{"id": "a", "in": {"team": true}}',
        '{"id": "a", "in": {"forest": ["u"]}}',
        '{"id": "a", "in": {"region": ["us"]}}',
        '{"id": "a", "in": {"region": ["fr"]}}\n{"id": "b", "in": {"region": ["eu", "fr"]}}',
        '{"id": "a", "in": {"space": [1]}}\n{"id": "b", "in": {"space": [1, 0]}}',
        '{"id": "a", "in": {"space": [1]}}\n{"id": "b", "in": {"space": ["1/2"]}}',
        '{"id": "\\ud800"}',
        '{"id": "a"} {"id": "b"}',
        '{"id": "a"',
        '{"id": "heavy"}',
    ],
)
@pytest.mark.parametrize("k", [1, 4])
def test_a_fault_in_an_element_kept_or_not(write, refusal, line, k):
    content = START + '{"id": "heavy", "weight": 99}\n' + "\n" * 70 + line + "\n"
    assert refusal(content, read=stream, k=k) == refusal(content)


def test_damaged_streams(write):
    random = Random(1)
    body = "".join(elements(random, 12))
    for _ in range(120):
        path = write(START.encode() + damaged(body, random_edits(random)[:1]), "input.jsonl")
        expected = outcome(whole, path)
        assert outcome(stream, path) == expected or "' is repeated" in expected


def test_other_files_are_left_to_load(write):
    assert stream(write("a,b,1\n")) is None
    assert stream(write('{"format": "matchoid/1", "elements": []}')) is None
    assert stream(write(START), format="json") is None


def test_only_a_line_has_a_size_limit(write, refusal, monkeypatch):
    monkeypatch.setattr(limits, "MOST_BYTES", 1000)
    assert stream(write(START + "\n" * 2000))[1] == 2
    assert refusal(START + " " * 2000, read=stream).startswith("line 4 is longer than the limit")


def test_memory_does_not_grow(write, monkeypatch):
    monkeypatch.setattr(reading, "_BLOCK", 2**12)
    peaks = []
    for n in (500, 5000):
        lines = (f'{{"id": {j}, "weight": {-j}, "in": {{"u{j}": true, "v{j}": true}}}}\n' for j in range(2, n))
        path = write(START + "".join(lines))
        tracemalloc.start()
        stream(path)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.5 * peaks[0]


def test_the_prime_of_a_field_is_tested_once(write):
    header = {"format": "matchoid/1", "matroids": {"m": {"type": "linear", "field": 2**521 - 1}}}
    elements = [{"id": i, "weight": i, "in": {"m": [1, i]}} for i in range(20)]
    is_prime.cache_clear()
    kernel, _ = stream_kernel(write("\n".join(map(json.dumps, [header, *elements]))), 2, Limit())
    assert (kernel.elements, is_prime.cache_info().misses) == (("18", "19"), 1)
