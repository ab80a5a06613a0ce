"""The clients in examples/ pass the kit. Each runs on a slice of the suite, and only where its tool is present.

Sage is too large for the development environment: set SAGE_PYTHON to a Python that has passagemath-modules.
"""

import json
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parent.parent / "examples"


def tags(*names):
    return [word for name in names for word in ("--tag", name)]


AWKWARD = tags("edge", "negative", "numbers")


def conform(options, *command):
    run = subprocess.run(
        [sys.executable, "-m", "matchoid", "conform", "--json", *options, "--", *command],
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert run.stdout, run.stderr
    report = json.loads(run.stdout)
    assert run.returncode == (0 if report["ok"] else 1)
    return report


def having(report, status):
    return [case for case in report["cases"] if case["status"] == status]


def assert_passes(report, at_least):
    assert having(report, "failed") == []
    assert (report["ok"], report["failed"], report["errors"]) == (True, 0, 0)
    assert report["passed"] >= at_least


def tool(name):
    return shutil.which(name) or pytest.skip(f"needs {name}")


def python_with(module):
    return sys.executable if find_spec(module) else pytest.skip(f"needs {module}")


def test_repset_in_python():
    report = conform(AWKWARD, sys.executable, EXAMPLES / "repset.py")
    assert_passes(report, 170)
    assert report["skipped"] == 0


def test_repset_in_javascript():
    report = conform(AWKWARD, tool("node"), EXAMPLES / "repset.js")
    assert_passes(report, 170)
    assert report["skipped"] == 0


def test_repset_in_rust(tmp_path):
    binary = tmp_path / "repset"
    subprocess.run([tool("rustc"), "--edition", "2021", "-o", binary, EXAMPLES / "repset.rs"], check=True)
    report = conform(AWKWARD, binary)
    assert_passes(report, 80)
    assert all("numbers" in case["tags"] for case in having(report, "skipped"))


def test_cp_sat():
    report = conform(AWKWARD, python_with("ortools"), EXAMPLES / "cpsat.py")
    assert_passes(report, 75)
    assert {case["task"] for case in having(report, "passed")} == {"max-weight", "max-coverage"}
    assert all("numbers" in case["tags"] for case in having(report, "skipped"))


def test_networkx_matching():
    report = conform([*AWKWARD, *tags("matching")], python_with("networkx"), EXAMPLES / "networkx_matching.py")
    assert_passes(report, 170)
    assert not any("matching" in case["tags"] for case in having(report, "skipped"))


def test_sage_intersection():
    python = os.environ.get("SAGE_PYTHON") or python_with("passagemath_modules")
    report = conform([*AWKWARD, "--timeout", "60"], python, EXAMPLES / "sage_intersection.py")
    assert_passes(report, 30)


def test_greedy_coverage_is_not_exact():
    report = conform(["--case", "max-coverage/greedy-trap/*"], sys.executable, EXAMPLES / "greedy_coverage.py")
    assert (report["ok"], report["errors"]) == (False, 0)
    assert report["failed"] >= 10


@pytest.mark.parametrize(("ratio", "arguments", "at_least"), [("1/2", [], 400), ("1/4", ["3"], 500)])
def test_greedy_coverage_keeps_its_promise(ratio, arguments, at_least):
    assert_passes(conform(["--ratio", ratio], sys.executable, EXAMPLES / "greedy_coverage.py", *arguments), at_least)
