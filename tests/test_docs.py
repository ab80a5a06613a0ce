"""Every snippet of the manual runs, and prints what the manual says."""

import doctest
import inspect
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest
import yaml

import matchoid
from matchoid import claims, strategies, testing
from tests import zoo

ROOT = Path(__file__).parents[1]
MANUAL = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(ROOT.glob("docs/*.md"))]
PAGES = [*MANUAL, *sorted(ROOT.glob("spec/*.md")), *sorted(ROOT.glob("proofs/**/*.md"))]


def shell(command):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(
        command,
        shell=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        env=os.environ | {"PATH": path},
    )


def run_console(text, names):
    if "boost_matching" in text:
        return  # it has a test of its own
    for command, output in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, flags=re.M):
        assert shell(command).stdout == output, command


def run_pycon(text, names):
    test = doctest.DocTestParser().get_doctest(text, names, "manual", None, 0)
    assert doctest.DocTestRunner().run(test, clear_globs=False).failed == 0
    names.update(test.globs)


def run_python(text, names):
    exec(text, names)
    assert [names[name]() for name in names if name.startswith("test_")]


def run_sh(text, names):
    """These are the targets that CI itself runs, or that run for too long. Make shows that it knows them."""
    for line in text.splitlines():
        assert line.startswith("make ")
        assert shell(f"make -n -C '{ROOT}' {line.removeprefix('make ')}").returncode == 0


def run_yaml(text, names):
    steps = [step.get("run", "") for step in yaml.safe_load(text)["jobs"]["conform"]["steps"]]
    (command,) = (step for step in steps if step.startswith("matchoid "))
    assert shell(command.replace(" -- ", " --case '*/edge/*' -- ")).returncode == 0
    assert Path("report.xml").exists()


def run_csv(text, names):
    Path("snippet.csv").write_text(text)
    assert len(matchoid.load("snippet.csv").elements) == text.count("\n") - 1


@pytest.mark.parametrize("page", MANUAL, ids=lambda page: page.name)
def test_snippets(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, text in re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(encoding="utf-8"), flags=re.M | re.S):
        globals()[f"run_{language}"](text, names)


def test_the_bug_in_boost_that_the_readme_shows(tmp_path, monkeypatch):
    """Shrinking has deadlines, so a slow machine may end at another graph. The one shown is put to Boost itself."""
    header = Path("/usr/include/boost/version.hpp")
    if not (shutil.which("g++") and header.exists() and "BOOST_VERSION 107400" in header.read_text()):
        pytest.skip("needs Boost 1.74")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    build, command, shown = re.search(r"^\$ (g\+\+ .*)\n\$ (.*)\n((?:[^`].*\n|\n)*?)```", readme, flags=re.M).groups()
    assert shell(build).returncode == 0
    printed, expected = shell(command).stdout.splitlines(), shown.splitlines()
    assert [printed[0], *printed[-5:]] == [expected[0], *expected[-5:]]
    edges = [json.loads(edge) for edge in re.findall(r"\[\d+, \d+, \d+\]", shown)]
    graph = nx.Graph([(u, v, {"weight": weight}) for u, v, weight in edges])
    case = json.dumps({"op": "case", "graph": {"vertices": len(graph), "edges": edges}})
    answer = json.loads(subprocess.check_output("./boost_matching", input=f"{case}\n", text=True))["edges"]
    its, best = (sum(graph.edges[e]["weight"] for e in pairs) for pairs in (answer, nx.max_weight_matching(graph)))
    assert its < best
    assert f"its matching weighs {its}, but the best weighs {best}" in shown


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links(page):
    targets = re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("module", [matchoid, claims, testing, strategies])
def test_the_api_page_has_every_public_name_and_parameter(module):
    page = (ROOT / "docs/api.md").read_text(encoding="utf-8")
    for name in module.__all__:
        thing = getattr(module, name)
        is_bare = name in ("Matroid", "Kit", "CLAIMS") or (isinstance(thing, type) and issubclass(thing, Exception))
        assert (f"`{name}`" if is_bare else f"`{name}({', '.join(inspect.signature(thing).parameters)})`") in page


def test_each_claim_has_an_example():
    page = (ROOT / "docs/api.md").read_text(encoding="utf-8")
    examples = "".join(re.findall(r"^```pycon\n(.*?)^```$", page, flags=re.M | re.S))
    assert [name for name in claims.__all__ if not re.search(rf"\b{name}\b", examples)] == []


def test_the_size_of_the_zoo():
    sentence = f"has {len(zoo.WRONG)} wrong implementations, each with one mistake, and {len(zoo.RIGHT)} right ones"
    assert sentence in (ROOT / "docs/suite.md").read_text(encoding="utf-8")
