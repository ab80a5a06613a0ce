"""Certificates as files: whatever is done to one, `verify` never accepts a solution that is not optimal."""

import json
import re
from collections import Counter
from fractions import Fraction
from pathlib import Path
from random import Random

import pytest
from jsonschema import Draft202012Validator

import matchoid
from matchoid import InputError, Instance, UniformMatroid
from matchoid.exhaustive.optima import best_coverage, best_weight, feasible_sets
from matchoid.formats.native.exact_json import format_number
from matchoid.formats.spec_files import spec_text
from tests.certificates.drawn import drawn
from tests.support import matching

SCHEMA = Draft202012Validator(json.loads(spec_text("certificate.schema.json")))
EXAMPLE = re.search(r"```json\n(.*?)```", spec_text("certificate.md"), re.S)[1]


def certified(instance, k, path, covers=False):
    solve = matchoid.max_coverage if covers else matchoid.max_weight
    solve(instance, k=k, certificate=path / "proof.json")
    return json.loads((path / "proof.json").read_text(), parse_float=str)


def places(value):
    """Each container within, with each of its keys."""
    for key in list(value) if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


def alter(document, random):
    spots = [(holder, key) for holder, key in places(document) if key not in ("format", "solution", "value")]
    holder, key = random.choice(spots)
    old = holder[key]
    if type(old) is int:
        holder[key] = random.choice([0, 1, -old, old - 1, old + 1, old // 2, old * 9 // 10, 2 * old])
    elif random.random() < 0.5:
        del holder[key]
    else:
        holder[key] = json.loads(json.dumps(random.choice([h[k] for h, k in spots if type(h[k]) is type(old)])))


@pytest.mark.parametrize("covers", [False, True])
def test_no_altered_certificate_contradicts_enumeration(covers, tmp_path):
    seen = Counter()
    for seed in range(70):
        (instance, k), random = drawn(seed, 7), Random(seed)
        M, X, c = instance.matchoid, instance.elements, instance.coverage
        true = certified(instance, k, tmp_path, covers)
        assert SCHEMA.is_valid(true)

        def worth(S, task, z=None, instance=instance):
            return sum(map(instance.weight, S)) if task == "max-weight" else instance.coverage.value(S, z or 9)

        rivals = sorted(feasible_sets(M, X, k), key=lambda S: worth(S, true["task"]))
        for trial in range(30):
            S = random.choice(rivals[-6:]) if trial % 2 else [*map(int, true["solution"])]
            document = json.loads(json.dumps(true | {"solution": S, "value": format_number(worth(S, true["task"]))}))
            for _ in range(random.randint(1, 3)):
                alter(document, random)
            try:
                verdict = matchoid.verify(instance, document).verdict
            except InputError:
                verdict = "malformed"
            seen[verdict] += 1
            if verdict == "pass":
                most, S = int(document.get("k", 9)), [*map(int, document["solution"])]
                best = best_coverage(M, c, 9, X, most) if covers else best_weight(M, instance.weight, most, X)
                assert (instance.is_feasible(S), len(set(S)) <= most, worth(S, true["task"])) == (True, True, best)
    assert min(seen["pass"], seen["fail"], seen["malformed"]) > 80


def test_it_outlives_a_lighter_element_but_not_one_that_comes_to_matter(tmp_path):
    seen = Counter()
    for seed in range(70):
        instance, k = drawn(seed, 8)
        document, X = certified(instance, k, tmp_path), instance.elements
        for e in set(X) - set(map(int, document["solution"])):
            for change in (-1, -0.001, 0.001, 40):
                w = {x: instance.weight(x) for x in X}
                w[e] += Fraction(str(change))
                other = Instance(X, instance.matroids, weights=w)
                holds = bool(matchoid.verify(other, document))
                value = sum(w[int(x)] for x in document["solution"])
                assert holds or change > 0
                assert not holds or change < 0 or value == best_weight(other.matchoid, w.get, 8 if k is None else k, X)
                seen[holds, change > 0] += 1
    assert min(seen[True, True], seen[False, True]) > 50


@pytest.fixture
def triangle(cli):
    Path("triangle.csv").write_text("a,b,4\nb,c,5\nc,a,6\n")

    def verify(text, options=""):
        Path("proof.json").write_text(text if isinstance(text, str) else json.dumps(json.loads(EXAMPLE) | text))
        return cli(f"verify triangle.csv proof.json {options}")

    return verify


def test_the_example_of_the_spec(triangle):
    assert SCHEMA.is_valid(json.loads(EXAMPLE))
    assert triangle(EXAMPLE, "--json").json["verdict"] == "pass"
    assert triangle({"tree": [{"terms": [["3", "6" + "0" * 5000]], "divisor": "1" + "0" * 5000}]}).status == 0


@pytest.mark.parametrize(
    ("change", "options", "why"),
    [
        ({"solution": ["b--c"], "value": 5}, "", "bound is above"),
        ({"value": 7}, "", "claims the value 7"),
        ({"solution": ["x"]}, "", "not an element"),
        ({"k": 0}, "", "more than k"),
        ({"task": "max-coverage"}, "", "bound is above"),
        ({"tree": [{"terms": [[9, 1]]}]}, "", "does not come before"),
        ({"k": 1}, "--task max-weight", "is for max-weight with k = 1, not max-weight with no limit"),
        ({}, "--k 2", "not max-weight with k = 2"),
        ({}, "--task max-coverage", "not max-coverage"),
    ],
)
def test_one_that_proves_nothing_is_exit_1(triangle, change, options, why):
    run = triangle(change, options)
    assert (run.status, why in run.out) == (1, True)


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"format": "matchoid/1"}, "no certificate"),
        ({"task": ["repset"]}, "'task' must be"),
        ({"z": 1}, "takes no z"),
        ({"k": -1}, "0 or more"),
        ({"unit": 0}, "positive"),
        ({"value": None}, "'value' must be"),
        ({"note": ""}, "unknown key"),
        ({"solution": "c--a"}, "must be a list"),
        ({"rows": [{"rule": "odd"}]}, "rows[0]: 'rule' must be"),
        ({"rows": [{"rule": "k"}, 3]}, "rows[1]: it must be an object"),
        ({"rows": [{"rule": "rank", "matroid": "a", "basis": [], "elements": {"a--b": -1}}]}, "0 or more"),
        ({"tree": []}, "at least one leaf"),
        ({"tree": [{"terms": [[3, 0.5]]}]}, "tree[0]: a multiplier"),
        ({"tree": [{"terms": [[3, True]]}]}, "a multiplier"),
        ({"tree": [{"terms": [3]}]}, "a term must be"),
        ({"tree": [{"terms": [], "divisor": 0}]}, "1 or more"),
        ({"tree": [{"branch": None}]}, "'branch' must be"),
    ],
)
def test_what_breaks_the_schema_is_exit_2(triangle, change, why):
    assert not SCHEMA.is_valid(json.loads(EXAMPLE) | change)
    run = triangle(change)
    assert (run.status, run.out, run.err.count("\n"), why in run.err) == (2, "", 1, True)


GROWING = [{"rule": "k"}, *({"rule": "sum", "terms": [[j, "HUGE"]]} for j in range(300))]


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("", "no JSON"),
        (EXAMPLE[:-9], "cut short"),
        ("[" * 10**6, "nesting"),
        (EXAMPLE.replace('"unit": 1', '"unit": 1, "unit": 2'), "repeated"),
        (EXAMPLE.replace('"unit": 1', '"unit": NaN'), "finite"),
        (EXAMPLE.replace("[3, 6]", "[3, 1e999999999]"), "exponent"),
        (EXAMPLE.replace("[3, 6]", f"[3, {'9' * 10**6}]"), "digits"),
        (json.dumps(json.loads(EXAMPLE) | {"k": 1, "rows": GROWING}).replace('"HUGE"', "1e9999"), "too vast"),
    ],
    ids=lambda value: value[:12],
)
def test_a_broken_or_vast_file_is_exit_2(triangle, text, why):
    run = triangle(text)
    assert (run.status, why in run.err) == (2, True)


@pytest.mark.parametrize("step", [{"rule": "k"}, {"terms": []}])
def test_short_steps_that_each_touch_every_element_are_counted(step):
    change = {"k": 1, "rows" if "rule" in step else "tree": [step] * 40_000}
    with pytest.raises(InputError, match=r"too vast.*`work_limit`"):
        matchoid.verify(Instance(range(30_000)), json.loads(EXAMPLE) | change)


def test_python_values_go_by_how_they_print(tmp_path):
    X = [(1, "a"), ("1", "a"), frozenset("xy"), 2.5]
    instance = Instance(X, {(0, 0): UniformMatroid(X, 2)}, points={e: [e, None] for e in X})
    assert certified(instance, None, tmp_path, covers=True)["solution"] == ["(1, 'a')", "('1', 'a')"]
    assert matchoid.verify(instance, tmp_path / "proof.json")
    with pytest.raises(InputError, match="cannot tell 1 from '1'"):
        certified(Instance([1, "1"]), None, tmp_path)


def test_the_work_limit_and_wrong_arguments(tmp_path):
    document = certified(instance := matching(["ab", "bc"]), None, tmp_path)
    assert matchoid.verify(instance, document, work_limit=0).verdict == "undecided"
    for call, why in [
        (lambda: matchoid.verify(instance, 5), "a path or decoded JSON"),
        (lambda: matchoid.verify(instance, document, "repset", k=1), "only max-weight"),
        (lambda: matchoid.max_weight(instance, certificate=True), "path of the file"),
        (lambda: matchoid.check(instance, [0], "repset", k=1, certificate=tmp_path / "x"), "only max-weight"),
    ]:
        with pytest.raises(InputError, match=why):
            call()
