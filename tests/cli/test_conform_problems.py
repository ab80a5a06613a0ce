"""Problem clients, hunts, leaks and replays, through the command line."""

import json
import os
import shlex
import signal
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from matchoid.conformance.replay import on_one_line
from tests.cli.test_conform import MATCHOID, THREE, UNRULY, counts, wait_until

CLIENT = """import json, os, sys, time
seen = []
def best(edges):
    if not edges:
        return []
    first, *rest = edges
    options = best(rest), [first, *best([e for e in rest if not {*e[:2]} & {*first[:2]}])]
    return max(options, key=lambda M: sum(e[2] for e in M))
for case in map(json.loads, sys.stdin):
    reply = {"op": "hello", "tasks": ["max-weight"], "problem": "matching", "families": []}
    if case["op"] == "case":
        edges = case["graph"]["edges"]
        reply = {"op": "result", "edges": [e[:2] for e in best(edges[:16])]}
        TWIST
        seen.append(case["id"])
    print(json.dumps(reply), flush=True)
"""
SMALL = "--case */matching-small/n6-?"


def client(twist="pass"):
    return sys.executable, "-c", CLIENT.replace("TWIST", twist)


def wrong(run):
    return [case for case in run.json["cases"] if case["status"] in ("failed", "error")]


def replayed(cli, case):
    return cli("conform --json --shrink-time 0", *shlex.split(case["replay"])[2:])


@pytest.mark.parametrize(
    ("twist", "status", "reason"),
    [
        ("reply['edges'] = reply['edges'][:1]", "failed", "but the best weighs"),
        ("len(reply['edges']) > 1 and os.abort()", "error", "killed by signal 6"),
        ("len(reply['edges']) > 1 and time.sleep(600)", "error", "timeout: no answer within 2 s"),
    ],
)
def test_a_failure_is_shrunk_saved_and_replayed_in_the_terms_of_its_problem(cli, twist, status, reason):
    run = cli("conform --case */matching-small/n6-0 --timeout 2 --json --save-failures out --", *client(twist))
    (case,) = wrong(run)
    assert (case["status"], case["graph"]["vertices"], len(case["graph"]["edges"])) == (status, 4, 2)
    assert reason in case["reason"]
    assert "flush" not in case["reason"]
    (saved,) = Path("out").iterdir()
    assert cli("conform --replay", saved, "--", *client()).status == 0
    if status == "failed":
        text = cli("conform --replay", saved, "--", *client(twist)).out
        assert "  the instance:\n    4 vertices, and these edges [u, v, weight]:\n" in text
        assert cli("conform --replay", saved, "--", *MATCHOID, "adapter").status == 0
        assert cli("explain", saved).status == 0


def test_the_report_names_the_suite_and_the_largest_sizes(cli):
    new, old = (cli(f"conform {options} --json --junit r.xml --", *client()).json for options in (SMALL, "--suite 1"))
    assert (new["ok"], new["suite"], old["ok"], old["suite"]) == (True, 2, True, 1)
    assert new["largest"] == {"max-weight": {"n": 15, "ell": 2, "k": 3, "vertices": 6}}
    suite = ElementTree.parse("r.xml").find("testsuite")
    assert (suite.find("*/property").get("value"), float(suite.get("time")) > 0) == ("1", True)
    assert cli("vectors out --suite 1 --problem matching").status == 0
    assert cli("conform --replay out/max-weight.json --json --", *client()).json == old
    assert len(cli("conform --list --suite 1 --problem matching").out.splitlines()) == old["passed"]


@pytest.mark.parametrize(
    ("leak", "after"), [("any(name.endswith('-2') for name in seen)", ["n6-2"]), ("len(seen) > 2", [None] * 3)]
)
def test_a_leak_is_named_and_every_replay_fails(cli, leak, after):
    leaky = client(f"if {leak}: reply['edges'] = []")
    run = cli(f"conform {SMALL} --json --save-failures out --", *leaky)
    (traced,) = (case for case in wrong(run) if "after" in case)
    assert len(traced["after"]) == len(after)
    assert after[0] is None or traced["after"][0].endswith(after[0])
    assert "state leaks between cases" in traced["remark"]
    assert "state leaks between cases" in run.err
    assert cli("conform --shrink-time 0 --replay", *Path("out").iterdir(), "--", *leaky).status == 1
    for case in (traced, next(case for case in wrong(run) if case is not traced and "after" not in case)):
        assert case["id"] in [again["id"] for again in wrong(replayed(cli, case))]


def test_a_failure_that_does_not_come_back_is_no_leak(cli):
    once = "if len(seen) == 2 and not os.path.exists('once'): reply['edges'] = open('once', 'w').close() or []"
    run = cli(f"conform {SMALL} --", *client(once))
    assert (run.status, "depends on chance or timing" in run.out, "leaks" in run.out) == (1, True, False)


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_hunt_finds_what_small_cases_miss_and_its_id_replays(cli, jobs):
    run = cli(f"conform --hunt 600 --seed 3 --jobs {jobs} --shrink-time 0 --json --", *client())
    (case,) = wrong(run)
    assert (run.status, run.json["hunt"]["seed"], len(case["graph"]["edges"]) > 16) == (1, 3, True)
    assert "--hunt" not in case["replay"]
    assert counts(replayed(cli, case).json) == [0, 1, 0, 0]


@pytest.mark.parametrize(
    ("change", "cause"),
    [(('"matching"', '"matchings"'), "did you mean 'matching'"), (('["max-weight"]', '["repset"]'), "not on offer")],
)
def test_a_hello_with_a_bad_problem_is_refused(cli, change, cause):
    run = cli("conform --", sys.executable, "-c", client()[2].replace(*change))
    assert (run.status, cause in run.err) == (2, True)


def test_other_clients_see_no_problem_and_their_unknown_keys_are_ignored(cli):
    general = CLIENT.replace('"problem": "matching", "families": []', '"families": ["uniform"]').replace(
        'case["graph"]["edges"]', '[[*e["in"], e["weight"], e["id"]] for e in case["elements"]]'
    )
    twist = (
        "reply |= {'elements': [e[3] for e in best(edges)], 'sets': 7}; assert 'graph' not in case; case['instance']"
    )
    run = cli(f"conform {SMALL} --json --", sys.executable, "-c", general.replace("TWIST", twist))
    assert counts(run.json) == [10, 0, 0, 0]
    run = cli("conform --case */matching-small/n6-0 --", sys.executable, "-c", general.replace("TWIST", "pass"))
    assert "a result needs `elements`" in run.out


def test_a_printed_command_keeps_every_argument():
    words = ["a\nb", "\n", "end\n\n", "-t\t'\\n' %s \\c", "\x1b[0m1", "", "Zoë\u2028$HOME", os.fsdecode(b"\xff")]
    line = on_one_line([sys.executable, "-c", "import json, sys\nprint(json.dumps(sys.argv[1:]))\n", *words])
    assert line.isprintable()
    assert json.loads(subprocess.run(line, shell=True, capture_output=True).stdout) == words


def test_the_replay_in_the_text_runs_in_a_shell(cli):
    run = cli("conform --case */matching-small/n6-0 --shrink-time 0 --", *client("reply['edges'] = []"))
    (line,) = (line.removeprefix("  replay: matchoid") for line in run.out.splitlines() if "replay:" in line)
    assert subprocess.run(shlex.join(MATCHOID) + line, shell=True, capture_output=True, text=True).stdout == run.out


def test_a_run_under_nohup_survives_a_hang_up(cli):
    wait = "open('begun', 'w').close(); [time.sleep(0.05) for _ in iter(lambda: os.path.exists('go'), True)]"
    command = ["nohup", *MATCHOID, "conform", *SMALL.split(), "--timeout", "100", "--", *client(wait)]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as kit:
        wait_until(Path("begun").exists)
        kit.send_signal(signal.SIGHUP)
        Path("go").touch()
        assert "10 passed" in kit.communicate(timeout=100)[0]
    assert kit.returncode == 0


def test_a_report_that_cannot_be_written_is_no_verdict_and_loses_no_result(cli):
    run = cli(f"{THREE} --junit /dev/full --", *UNRULY, "log")
    assert (run.status, "3 passed" in run.out) == (2, True)
