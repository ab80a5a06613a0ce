"""`convert` and `info`, and what any command does with a runaway file, an odd name or a closed pipe."""

import gzip
import io
import json
import os
import shlex
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

COMMAND = [sys.executable, "-m", "matchoid"]
FILES = {
    "edges": ("b,a,1/3\na,b,2.5\nc,c,9\nc,Zoë,2\nd,e,1\nf,g,1\nh,i,1\nj,k,1\n", ""),
    "dimacs": ("p edge 4 3\ne 3 1\ne 1 2\ne 4 4\nn 2 7\n", "--independent-set"),
    "hgr": ("3 4 1\n4 1 2 3\n3 3 4\n2 4\n", ""),
    "orlib": ("2 3\n7 8 9\n2 2 1\n1 2\n", ""),
    "sets": ("tea,jam\njam\nrye,oats\n", ""),
    "jsonl": ('{"format": "matchoid/1", "point_weights": {"p": 0.1}}\n{"id": 1, "points": ["p"]}\n', ""),
}


@pytest.mark.parametrize("format", FILES)
@pytest.mark.parametrize("output", ["out.json", "out.jsonl", "out.jsonl.gz"])
def test_a_converted_file_gives_the_same_results(cli, format, output):
    content, flags = FILES[format]
    Path("in").write_text(content, encoding="utf-8")
    source = f"in --format {format} {flags}"
    assert cli(f"convert {source} -o {output}").status == 0
    for command in ("solve {} --z 3 --k 2", "kernel {} --task streaming-repset --k 2", "info {} --k 2"):
        assert cli(command.format(output), "--json").json == cli(command.format(source), "--json").json


def test_convert_from_standard_input_to_standard_output(cli, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(Path("sensors.json").read_bytes())))
    assert cli("convert -").json == json.loads(Path("sensors.json").read_text())
    assert cli("convert -").err == "matchoid: standard input: the file is empty\n"


@pytest.mark.parametrize(
    "line", ["bad.csv -o pairs.csv", "pairs.csv -o ./pairs.csv", "sensors.json --to csv -o pairs.csv"]
)
def test_a_refusal_leaves_the_output_as_it_was(cli, line):
    Path("bad.csv").write_text("a,b,1\nc,d,x\n")
    before = Path("pairs.csv").read_bytes()
    assert cli(f"convert {line}").status == 2
    assert Path("pairs.csv").read_bytes() == before


def test_the_name_of_the_output_says_what_it_holds(cli):
    assert cli("convert pairs.csv -o out.jsonl.gz").status == 0
    text = gzip.decompress(Path("out.jsonl.gz").read_bytes())
    assert text.decode() == cli("convert pairs.csv --to jsonl").out
    for output in ("out.csv", "out.gml.gz", "scp1.txt", "out.json --to jsonl"):
        assert "belongs to another format" in cli(f"convert pairs.csv -o {output}").err
    Path("renamed.csv").write_bytes(text)
    assert cli("info renamed.csv --json").json == cli("info pairs.csv --json").json


@pytest.mark.parametrize("command", ["solve pairs.csv --k 2", "kernel pairs.csv --task repset --k 2"])
def test_plain_output_is_no_answer_file(cli, command):
    Path("saved").write_text(cli(command).out, encoding="utf-8")
    assert "--json" in cli("check pairs.csv saved --task repset --k 2").err


def test_info(cli):
    Path("g.csv").write_text("a,b,1\nb,c,2\n")
    bounds = {"repset": 511, "streaming-repset": 511}
    facts = {"n": 2, "ell": 2, "families": {"uniform": 3}, "points": 0, "bounds": bounds}
    assert cli("info g.csv --k 5 --json").json == facts
    assert "at most 511, which promises no shrinking" in cli("info g.csv --k 5").out
    assert "above 10^4000" in cli("info sensors.json --k 1000000000 --z 1000000000").out
    assert cli("info g.csv --z -1").status == 2
    for task, bound in cli("info sensors.json --z 2 --json").json["bounds"].items():
        assert cli(f"kernel sensors.json --task {task} --z 2 --json").json["bound"] == bound


def test_an_id_that_only_looks_right(cli):
    Path("g.csv").write_text("Zo\u00eb,b,1\n", encoding="utf-8")
    Path("answer").write_text("Zoe\u0308--b\n", encoding="utf-8")
    assert "Unicode form" in cli("check g.csv answer --task repset --k 1").err


NAME = "\x1b[2J[bold]$(x)<&\x07"


@pytest.mark.parametrize("command", ["solve odd.csv --k 1", "kernel odd.csv --task repset --k 1", "convert odd.csv"])
def test_a_name_stays_text(cli, command):
    Path("odd.csv").write_text(f"{NAME},b,2\nb,{NAME},1\n")
    _, out, err = cli(command)
    assert "[2J[bold]$(x)<&" in out
    assert (out + err).replace("\n", "").isprintable()


@pytest.mark.skipif(os.name != "posix", reason="conform needs POSIX")
def test_a_name_stays_text_in_reports_and_in_the_printed_command(cli):
    instance = {"format": "matchoid/1", "elements": [{"id": NAME}]}
    case = {"id": NAME, "task": "repset", "k": 1, "instance": instance}
    Path("cases.json").write_text(json.dumps({"format": "matchoid-cases/1", "cases": [case]}))
    hello, result = json.dumps({"op": "hello", "name": NAME, "tasks": ["repset"]}), '{"op":"result","elements":[]}'
    program = f"import sys\nfor line in sys.stdin: print({hello!r} if 'hello' in line else {result!r}, flush=True)"
    Path("wrong.py").write_text(program)
    status, out, err = cli("conform --replay cases.json --junit out.xml --", sys.executable, "wrong.py")
    assert status == 1
    assert (out + err).replace("\n", "").isprintable()
    (replay,) = (line for line in out.splitlines() if "replay:" in line)
    assert any("$(x)<&" in word for word in shlex.split(replay))
    assert replay.split("$(x)")[0].count("'") % 2 == 1  # inside single quotes
    assert "[bold]$(x)<&" in ElementTree.parse("out.xml").find("*/testcase").get("name")


def test_a_closed_pipe_ends_quietly(tmp_path):
    (tmp_path / "g.csv").write_text("a,b,1\n")
    reader, writer = os.pipe()
    os.close(reader)
    run = subprocess.run([*COMMAND, "convert", tmp_path / "g.csv"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (run.returncode, run.stderr) == (141, b"")


CAPPED = """
import resource, sys
from matchoid import InputError, load
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
for path in sys.argv[1:]:
    try:
        load(path, independent_set=path.endswith(".col"))
    except InputError as error:
        print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap on memory")
def test_runaway_files_are_refused_under_a_cap_on_memory_and_time(tmp_path):
    runaways = {
        "big.gz": (gzip.compress(b"a,b,1\n" * 2**20) * 400, "limit of 256 MiB"),
        "deep.json": (b"[" * 10**6, "limit of 100"),
        "digits.csv": (b"a,b," + b"9" * 10**6, "limit of 100000"),
        "exponent.json": (b"[1e999999999999]", "limit of 10000"),
        "count.hgr": (b"1 99999999999\n1\n", "limit of 1000000000"),
        "vertices.col": (b"p edge 1000000000 0\n", "limit of 1000000"),
        "promise.hgr": (b"1000000000 1000000000 11\n1 1\n", "cut short"),
        "scp1.txt": (b"1000000000 1000000000\n1 1000000000\n", "cut short"),
    }
    for name, (content, _) in runaways.items():
        (tmp_path / name).write_bytes(content)
    said = subprocess.check_output([sys.executable, "-c", CAPPED, *runaways], cwd=tmp_path, text=True).splitlines()
    assert all(words in line for (_, words), line in zip(runaways.values(), said, strict=True)), said
