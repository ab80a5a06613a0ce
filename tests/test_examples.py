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


@pytest.mark.parametrize(
    ("module", "client", "options", "at_least"),
    [
        ("networkx", "networkx_matching.py", ["--case", "*-0"], 30),
        ("rustworkx", "rustworkx_matching.py", ["--case", "*-?"], 250),
        ("scipy", "scipy_assignment.py", ["--case", "*-[0-2]"], 70),
    ],
)
def test_solvers_of_a_problem(module, client, options, at_least):
    report = conform([*options, "--timeout", "100"], python_with(module), EXAMPLES / client)
    assert_passes(report, at_least)
    assert report["skipped"] == 0


def test_coverage_in_javascript():
    assert_passes(conform(["--skip-case", "*/n60-*"], tool("node"), EXAMPLES / "coverage.js"), 330)


def test_boost_is_caught_and_its_adapter_is_not_at_fault(tmp_path):
    """The same adapter passes with Boost's brute force, even on the shrunk graphs."""
    header = Path("/usr/include/boost/version.hpp")
    if not header.exists() or "BOOST_VERSION 107400" not in header.read_text():
        pytest.skip("needs Boost 1.74")
    call, source = "maximum_weighted_matching(graph, mate.data());", tmp_path / "boost.cpp"
    either = f'if (std::getenv("BRUTE")) brute_force_{call} else {call}'
    source.write_text((EXAMPLES / "boost_matching.cpp").read_text().replace(call, either))
    subprocess.run([tool("g++"), "-o", binary := tmp_path / "boost", source], check=True)
    report = conform(["--case", "*/matching-nested/n70-5", "--shrink-time", "600", "--save-failures", tmp_path], binary)
    assert len(having(report, "failed")[0]["graph"]["edges"]) <= 20
    (saved,) = tmp_path.glob("*.json")
    assert_passes(conform(["--replay", saved], "env", "BRUTE=1", binary), 1)
    assert_passes(conform(["--case", "*/matching-*/n[1-8]-*"], "env", "BRUTE=1", binary), 70)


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
