"""A good guest: no lost output, no process left behind, and exit code 1 for verdicts alone."""

import gc
import json
import re
import signal
import subprocess
import sys
import time
from fractions import Fraction
from pathlib import Path

import psutil
import pytest

import matchoid
from matchoid.cli import options

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these need Linux's devices and signals")

MATCHOID = f"{sys.executable} -m matchoid"


def shell(line):
    return subprocess.run(line, shell=True, capture_output=True, text=True, timeout=200)


@pytest.mark.parametrize(
    "ending",
    ["/dev/stdout >>log", "/dev/stderr 2>>log", "/dev/fd/3 3>>log", "link 3>>log", "log >>log", "/proc/$$/fd/4; :"],
)
def test_a_log_is_appended_to(cli, ending):
    Path("log").write_text("before\n")
    Path("link").symlink_to("/proc/self/fd/3")
    assert shell(f"exec 4>>log; {MATCHOID} convert pairs.csv -o {ending}").returncode == 0
    assert Path("log").read_text() == "before\n" + cli("convert pairs.csv").out


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("solve pairs.csv --k 2 >/dev/full", 2),
        ("solve pairs.csv --k 2 >&-", 2),
        ("convert pairs.csv -o /dev/full", 2),
        ("solve - --k 2 <&-", 2),
        ("solve missing --k 2 2>/dev/full", 2),
        ("solve --no-such-flag 2>/dev/full", 2),
        ("convert loop.csv 2>&-", 0),
        ("convert loop.csv 2>/dev/full", 0),
    ],
)
def test_a_full_or_closed_stream(cli, monkeypatch, line, status):
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    Path("loop.csv").write_text("a,a,1\n")
    run = shell(f"{MATCHOID} {line}")
    assert (run.returncode, "Traceback" in run.stderr) == (status, False)
    assert status or json.loads(run.stdout)


@pytest.mark.parametrize(
    ("error", "status", "words"),
    [
        (MemoryError, 3, "out of memory"),
        (KeyboardInterrupt, 130, ""),
        (OSError(28, "No space left on device"), 2, "No space left"),
        (ZeroDivisionError, 70, "no verdict"),
    ],
)
def test_no_accident_is_a_verdict(cli, monkeypatch, error, status, words):
    def fail(*arguments, **given):
        raise error

    monkeypatch.setattr(options, "load", fail)
    run = cli("info pairs.csv")
    assert (run.status, words in run.err) == (status, True)


def wait_until(condition):
    deadline = time.monotonic() + 100
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return result


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGKILL, signal.SIGINT])
def test_workers_end_with_the_command(cli, ending):
    Path("endless.csv").write_text("".join(f"u{j // 2},v{j // 2},1\n" for j in range(3000)))
    line = f"{MATCHOID} kernel endless.csv --task repset --k 40 --jobs 2 --work-limit 300"
    with psutil.Popen(
        line.split(), stderr=subprocess.DEVNULL, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    ) as command:
        wait_until(lambda: [p for p in command.children(True) if p.cpu_times().user > 0.2])
        workers = command.children(True)
        try:
            command.send_signal(ending)
            wait_until(lambda: all(map(is_gone, workers)))
            assert command.wait(100) in (-ending, 128 + ending)
        finally:
            for process in (command, *workers):
                is_gone(process) or process.kill()


def test_a_copy_of_standard_input_is_removed_on_sigterm(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    with subprocess.Popen([*MATCHOID.split(), "convert", "-"], stdin=subprocess.PIPE) as command:
        wait_until(lambda: list(tmp_path.glob("*/*")))
        command.terminate()
        assert (command.wait(100), list(tmp_path.iterdir())) == (143, [])


def test_the_library_leaves_the_collector_alone(cli, monkeypatch):
    for name in ("disable", "enable", "freeze", "unfreeze", "set_threshold", "collect"):
        monkeypatch.setattr(gc, name, None)
    try:
        assert matchoid.load("pairs.csv").ell == 2
    finally:
        monkeypatch.undo()


@pytest.mark.parametrize(
    "weight",
    ["1e-10000", "-2.5e10000", "0.001e-10000", "9" * 95000 + "e10000", "1/" + str(2**14000), "." + "7" * 9999, "1e100"],
    ids=lambda weight: weight[:12],
)
def test_convert_writes_numbers_that_are_short_and_can_be_read(cli, weight):
    Path("in.csv").write_text(f"a,b,{weight}\n")
    assert cli("convert in.csv -o out.json").status == 0
    assert matchoid.load("out.json").weight("a--b") == matchoid.load("in.csv").weight("a--b")
    assert Path("out.json").stat().st_size < 3 * len(weight) + 300


def test_a_decimal_that_would_be_too_long_stays_a_fraction(cli, monkeypatch):
    monkeypatch.setattr("matchoid.formats.text.numerals.MOST_DIGITS", 50)
    Path("in.csv").write_text(f"a,b,1/{2**100}\n")
    cli("convert in.csv -o out.json")
    assert matchoid.load("out.json").weight("a--b") == Fraction(1, 2**100)


def test_no_pattern_repeats_a_plain_group_possessively():
    """Python 3.11.0 to 3.11.4 match `(?:ab)*+` wrongly, and `(?>ab)*+` rightly."""
    found = []
    for path in Path(matchoid.__file__).parent.rglob("*.py"):
        for line in path.read_text(encoding="utf-8").splitlines():
            bare = re.sub(r"\\.|\[\^?(?:\\.|[^]\\])*\]", "x", line)
            while group := re.search(r"\((\?>)?[^()]*\)((?:[*+?]|\{[\d,]+\})\+)?", bare):
                found += [line] * bool(group[2] and not group[1])
                bare = bare.replace(group[0], "x")
    assert found == []
