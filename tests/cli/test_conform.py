import json
import os
import pty
import shlex
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import psutil
import pytest

ROOT = Path(__file__).parents[2]
UNRULY = [sys.executable, Path(__file__).with_name("unruly.py")]
THREE = "conform --case */n0-size1 --case */n1-size1 --case */n2-size1"
MATCHOID = [sys.executable, "-m", "matchoid"]


@pytest.fixture(autouse=True)
def _zoo_on_the_path(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT), prepend=os.pathsep)


def zoo(name):
    return sys.executable, "-m", "tests.zoo", name


def counts(report):
    return [report[key] for key in ("passed", "failed", "errors", "skipped")]


def wait_until(condition):
    for _ in range(600):
        if condition():
            return
        time.sleep(0.05)
    pytest.fail("it never happened")


def all_ended():
    def ended(pid):
        try:
            return psutil.Process(int(pid)).status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    return all(map(ended, Path("pids").read_text().split()))


@pytest.mark.parametrize("jobs", [1, 3])
def test_the_adapter_passes_every_task(cli, jobs):
    run = cli(f"conform --json --jobs {jobs} --case */edge/* --case */numbers/? --", *MATCHOID, "adapter")
    assert (run.status, counts(run.json)[1:]) == (0, [0, 0, 0])
    assert len({case["task"] for case in run.json["cases"]}) == 7


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_failure_is_shrunk_shown_saved_and_replayed(cli, jobs):
    run = cli(
        f"conform --jobs {jobs} --case */mixture/* --fail-fast --save-failures out --report r.json --",
        *zoo("PicksTheFirst"),
    )
    assert run.status == 1
    for part in (
        "FAILED repset/mixture/",
        "(theorem-3.6)",
        "B = ",
        "shrunk from",
        '"format": "matchoid/1"',
        "was built to catch:",
    ):
        assert part in run.out
    report = json.loads(Path("r.json").read_text())
    assert (report["failed"], len(report["cases"][-1]["instance"]["elements"])) == (1, 2)
    _, *replay = shlex.split(report["cases"][-1]["replay"])
    assert counts(cli("conform --json", *replay[1:]).json) == [0, 1, 0, 0]
    (saved,) = Path("out").iterdir()
    assert cli("conform --replay", saved, "--", *zoo("PicksTheFirst")).status == 1
    assert cli("conform --replay", saved, "--", *zoo("RepSet")).status == 0


def test_verdicts_are_the_same_under_python_dash_o():
    def report(*flags):
        command = [
            sys.executable,
            *flags,
            "-m",
            "matchoid",
            "conform",
            "--json",
            "--case",
            "*/l?-k2-*",
            "--",
            *zoo("FirstBranchOnly"),
        ]
        return json.loads(subprocess.run(command, capture_output=True).stdout)

    assert counts(plain := report()) == [1, 4 + 27, 0, 0]
    assert report("-O") == plain


@pytest.mark.parametrize(
    ("how", "reason"),
    [
        ("crash", "exited with status 1\nits standard error ended with:\nout of"),
        ("abandon", "exited with status 5"),
        ("garbage", "bad message 'debug: hello'"),
        ("mistyped", "Expected `str`, got `int`"),
        ("nested", "bad message"),
        ("flood", "flooded"),
        ("hang", "timeout"),
        ("blank", "timeout"),
        ("deaf", ""),
    ],
)
def test_an_error_costs_one_case_and_leaves_no_process(cli, how, reason):
    run = cli(f"{THREE} --timeout {3 if reason in ('timeout', '') else 60} --json --junit r.xml --", *UNRULY, how)
    assert (run.status, counts(run.json)) == (1, [2, 0, 1, 0])
    assert reason in run.json["cases"][1]["reason"]
    suite = ElementTree.parse("r.xml").find("testsuite")
    assert [suite.get(key) for key in ("tests", "failures", "errors", "skipped")] == ["3", "0", "1", "0"]
    if how in ("hang", "abandon"):
        wait_until(all_ended)


def test_logs_are_free_and_skips_are_counted_apart(cli):
    assert counts(cli(f"{THREE} --json --", *UNRULY, "log").json) == [3, 0, 0, 0]
    run = cli(f"{THREE} --", *UNRULY, "skip")
    assert (run.status, run.out) == (
        0,
        "skipped 1: too small\nrepset was judged up to n = 2, ℓ = 2, k = 1\n"
        "unruly\\x00, suite 2: 2 passed, 0 failed, 0 errors, 1 skipped\n",
    )


@pytest.mark.parametrize("selection", ["--case */n1-size1", "--case nothing", "--task max-weight --case */edge/*"])
def test_a_run_that_judged_nothing_fails(cli, selection):
    run = cli(f"conform {selection} --junit r.xml --", *UNRULY, "skip")
    assert run.status == 1
    assert "nothing was judged" in run.out
    assert ElementTree.parse("r.xml").find("testsuite").get("errors") == "1"


def test_known_failing(cli):
    def run(text):
        Path("known").write_text(text)
        return cli("conform --case */l[12]-k2-* --known-failing known --json --", *zoo("FirstBranchOnly"))

    listed = run("# the second branch\nrepset/path/l2-k2-00\nrepset/path/l2-k2-01\n*/l2-k2-1?  # both\n")
    assert (listed.status, counts(listed.json), listed.json["known_failing"]) == (0, [1, 0, 0, 0], 4)
    assert run("*/l2-k2-1?").json["failed"] == 2
    too_many = run("repset/*\nstale")
    assert too_many.status == 1
    assert "passed unexpectedly" in too_many.json["cases"][0]["reason"]
    assert "'stale'" in too_many.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--", "./no-such-program"], "cannot start ./no-such-program"),
        (["--", sys.executable, "-c", "import nothing"], "No module named 'nothing'"),
        (["--", "cat"], "did not say hello"),
        ([], "give the command"),
        (["--tag", "tight!", "--", "cat"], "did you mean 'tight'"),
        (["--ratio", "2", "--", "cat"], "at most 1"),
        (["--timeout", "0", "--", "cat"], "above 0"),
        (["--junit", "pairs.csv/r.xml", "--", "cat"], "cannot be written"),
        (["--known-failing", "pairs.csv", "--junit", "pairs.csv", "--", "cat"], "also an input"),
        (["--known-failing", "missing", "--", "cat"], "missing: cannot be read"),
    ],
)
def test_a_run_that_cannot_begin_is_reported_once(cli, arguments, cause):
    status, out, err = cli("conform", *arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


@pytest.mark.parametrize(("ending", "jobs"), [(signal.SIGINT, "1"), (signal.SIGINT, "2"), (signal.SIGTERM, "1")])
def test_an_interrupt_leaves_a_report_and_no_process(cli, ending, jobs):
    arguments = [*THREE.split(), "--jobs", jobs, "--timeout", "100", "--report", "r.json", "--", *UNRULY, "hang"]
    with subprocess.Popen([*MATCHOID, *arguments], stdout=subprocess.PIPE, text=True) as kit:
        wait_until(lambda: Path("pids").exists() and Path("pids").read_text().endswith("\n"))
        kit.send_signal(ending)
        assert "stopped early: interrupted" in kit.communicate(timeout=60)[0]
    report = json.loads(Path("r.json").read_text())
    assert (kit.returncode, report["ok"], report["passed"] + report["not_run"]) == (130, False, 3)
    assert report["passed"] == 1 or jobs == "2"
    wait_until(all_ended)


def test_a_terminal_gets_a_progress_bar():
    ours, theirs = pty.openpty()
    command = [*MATCHOID, *THREE.split(), "--", *UNRULY, "log"]
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=theirs, env=os.environ | {"TERM": "xterm"}, check=True)
    shown = b""
    while b"3/3" not in shown:
        os.set_blocking(ours, False)
        shown += os.read(ours, 2**16)
    assert b"0 wrong" in shown
    os.close(ours)
    os.close(theirs)


def test_listing_and_exporting(cli):
    assert cli("conform --list --task repset --case */l2-k2-01").out.startswith(
        "repset/path/l2-k2-01  [tight]  a branch"
    )
    assert cli("vectors out --task repset --task max-weight --case */l2-k2-*").status == 0
    assert sorted(path.name for path in Path("out").iterdir()) == [
        "cases.schema.json",
        "max-weight.json",
        "repset.json",
    ]
    assert cli("conform --replay out/repset.json --json --", *zoo("RepSet")).json["passed"] == 4
    assert cli("vectors out --task repset --case nothing").status == 2
