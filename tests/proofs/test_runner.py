"""The runner, on a package of fake checks."""

import json
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from proofs.__main__ import main, registered_claims
from proofs.evidence import LEVELS
from proofs.runner import prove as prove_module
from proofs.runner.gaps import NUMBERED
from proofs.runner.prove import Selection, prove
from proofs.runner.table import END, START

LEVEL = """
import os, sys
from proofs.evidence import Check, Evidence

def check(name="c", claims=("lemma-3.5",), status="confirmed", domain="n <= 3", note="", run=None, **more):
    evidence = [Evidence(claim, status, domain, note, dict(instances=2)) for claim in claims]
    return Check(name, claims, run or (lambda: evidence), **more)

def checks(deep):
    return [{}]
"""
GOOD = {
    "unbounded": "check(status='proved', domain='all sizes'), check('p', ('ours',), 'partial', 'all sizes', 'a step')",
    "source": "",
    "symbolic": "",
    "crosshair": "check(domain='n <= 9' if deep else 'n <= 3')",
    "exhaustive": "check('a', shard=(0, 2)), check('b', shard=(1, 2), seconds=9)",
}


class Project:
    def __init__(self, root):
        self.folder, self.readme, self.file = root / "fakes", root / "README.md", root / "build/evidence.json"
        self.folder.mkdir()
        self.file.parent.mkdir()
        self.file.write_text("stale")
        self.readme.write_text(f"above\n{START}\n{END}\nbelow\n")
        self.write(**GOOD)

    def write(self, **levels):
        for level, checks in levels.items():
            (self.folder / f"{level}.py").write_text(LEVEL.format(checks))

    def run(self, *claims, levels=LEVELS, deep=False, update=True, registered=("lemma-3.5", "ours")):
        with ThreadPoolExecutor(1) as executor:
            return "\n".join(prove(self.folder, registered, Selection(claims, levels, deep), executor, update))

    def evidence(self, level):
        first, *_ = json.loads(self.file.read_text())["claims"]
        assert first["id"] == "lemma-3.5"
        return [(e["status"], e["domain"], e["counts"]) for e in first["evidence"] if e["level"] == level]


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    yield Project(tmp_path)
    for name in [name for name in sys.modules if name.partition(".")[0] == "fakes"]:
        del sys.modules[name]


def test_a_bounded_guard_is_not_listed_as_unbounded_evidence(project):
    project.write(unbounded=GOOD["unbounded"] + ", check('guard')")
    assert project.run() == ""
    assert [status for status, *_ in project.evidence("unbounded")] == ["proved"]
    assert [guard["domain"] for guard in json.loads(project.file.read_text())["claims"][0]["guards"]] == ["n <= 3"]


def test_a_good_run(project, capsys):
    assert project.run() == ""
    assert project.evidence("unbounded") == [("proved", "all sizes", {"instances": 2})]
    assert project.evidence("exhaustive") == [("confirmed", "n <= 3", {"instances": 4})]
    out = capsys.readouterr().out
    assert "[5/5] ok" in out
    assert "| lemma-3.5 | proved, all sizes | -      | -        | bounded   | bounded    |" in out
    assert "| ours      | in part           | -      | -        | -         | -          |" in out
    assert "- ours, unbounded, in part: a step" in out


def test_every_caveat_is_printed_and_no_other_note(project, capsys):
    project.write(source="check(status='proved', domain='all sizes', note='no queries'), check('guard', note='a test')")
    assert project.run() == ""
    assert "| lemma-3.5 | proved, all sizes | proved, all sizes |" in capsys.readouterr().out
    assert "- lemma-3.5, source: no queries\n" in project.readme.read_text()
    assert "a test" not in project.readme.read_text()


def test_the_translated_functions_of_all_checks_are_listed(project):
    proof = "lambda: [Evidence('lemma-3.5', 'proved', 'all sizes', functions=('m:shared', 'm:{}'))]"
    project.write(source=f"check('a', run={proof.format('a')}), check('b', run={proof.format('b')}), check('guard')")
    assert project.run("lemma-3.5", levels=("source",)) == ""
    (entry,) = json.loads(project.file.read_text())["claims"][0]["evidence"]
    assert (entry["level"], entry["functions"]) == ("source", ["m:a", "m:b", "m:shared"])


def test_the_longest_check_starts_first(project, capsys):
    project.write(
        exhaustive="*(check(str(s), (), run=lambda s=s: print('ran', s) or [], seconds=s) for s in (2, 9, 4))"
    )
    project.run()
    assert [part.strip()[0] for part in capsys.readouterr().out.split("ran")[1:]] == ["9", "4", "2"]


@pytest.mark.parametrize(
    ("level", "checks", "problem"),
    [
        ("exhaustive", "check('a'), check('b', run=lambda: 1 / 0)", "ZeroDivisionError"),
        ("exhaustive", "check(run=lambda: sys.exit(0))", "the worker crashed"),
        ("exhaustive", "check(run=lambda: None)", "TypeError"),
        ("exhaustive", "check(run=list)", "has evidence for []"),
        ("exhaustive", "check(run=check(claims=('lemma-3.5', 'ours')).run)", "has evidence for ['lemma-3.5', 'ours']"),
        ("exhaustive", "check('a', shard=(0, 2))", "not each of the 2 shards"),
        ("exhaustive", "check('a', shard=(0, 2)), check('b', shard=(0, 2))", "not each of the 2 shards"),
        ("exhaustive", "check('a', shard=(0, 2)), check('b', shard=(1, 2), domain='n = 1')", "not each of the 2"),
        ("exhaustive", "check(domain='all sizes')", "does not say what it ran on"),
        ("symbolic", "check(domain='')", "does not say what it ran on"),
        ("symbolic", "check(status='proved')", "cannot call lemma-3.5 proved"),
        ("crosshair", "check(status='partial', note='a step')", "cannot call lemma-3.5 partial"),
        ("unbounded", "check(status='unknown')", "cannot call lemma-3.5 unknown"),
        ("unbounded", "check(status='partial')", "does not say which part"),
    ],
)
def test_a_bad_check_voids_its_evidence(project, capsys, level, checks, problem):
    project.write(**{level: checks})
    assert problem in project.run()
    assert {status for status, _, _ in project.evidence(level)} == {"failed"}
    assert "| FAILED" in capsys.readouterr().out
    assert "lemma" not in project.readme.read_text()


@pytest.mark.parametrize(
    ("level", "checks", "problem"),
    [
        ("crosshair", "", "lemma-3.5 has no evidence at the level crosshair"),
        ("exhaustive", "", "lemma-3.5 has no evidence at the level exhaustive"),
        ("unbounded", "", "ours has no evidence"),
        ("symbolic", "check(claims=('lemma-9.9',))", "lemma-9.9, which is not a registered claim"),
        ("symbolic", "check(), check()", "several checks are named c"),
        ("symbolic", "(", "SyntaxError"),
        ("symbolic", "sys.exit(0)", "cannot list its checks"),
        ("orphan", "", "no check reaches fakes/orphan.py"),
    ],
)
def test_a_gap_fails_the_run(project, level, checks, problem):
    project.write(**{level: checks})
    assert problem in project.run()
    assert problem in "".join(json.loads(project.file.read_text())["problems"])


def test_the_weakest_status_of_a_merge_wins(project):
    project.write(unbounded="check('a', status='proved', note='n'), check('b', status='partial', note='n')")
    project.run()
    assert project.evidence("unbounded") == [("partial", "n <= 3", {"instances": 4})]


def test_selections(project):
    project.write(orphan="")
    assert project.run(levels=("crosshair",), deep=True) == ""
    assert project.evidence("crosshair") == [("confirmed", "n <= 9", {"instances": 2})]
    assert project.evidence("unbounded") == []
    assert project.run("ours") == ""
    assert [claim["id"] for claim in json.loads(project.file.read_text())["claims"]] == ["ours"]
    assert project.run(levels=("symbolic",)) == "the selection runs no check"
    assert project.run("ours", "lemma-3.5", levels=("crosshair",)) == "ours has no evidence"
    assert project.run("ours", "lemma-35") == "lemma-35 is not a registered claim"
    assert "lemma" not in project.readme.read_text()


def test_the_readme_must_show_this_run(project):
    assert "differs" in project.run(update=False)
    assert project.run() == project.run(update=False) == ""
    text = project.readme.read_text()
    assert (text[:6], text[-6:]) == ("above\n", "below\n")
    project.readme.write_text(text.replace("in part   ", "proved    "))
    assert "differs" in project.run(update=False)
    project.readme.write_text(START)
    assert "lacks the markers" in project.run()


def test_an_interrupted_run_leaves_no_evidence(project, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(prove_module, "run_jobs", interrupt)
    with pytest.raises(KeyboardInterrupt):
        project.run()
    assert not project.file.exists()


def test_an_executor_that_refuses_work(project):
    (executor := ThreadPoolExecutor()).shutdown()
    assert "refused" in prove(project.folder, ["lemma-3.5", "ours"], Selection(), executor)[0]


@pytest.mark.parametrize(("checks", "code"), [(GOOD["exhaustive"], 0), ("check(run=lambda: os._exit(0))", 1)])
def test_the_command_with_real_processes(project, checks, code):
    project.write(exhaustive=checks)
    assert main(["lemma-3.5", "--level", "exhaustive", "--jobs", "1"], project.folder) == code
    assert project.evidence("exhaustive")[0][0] == ("failed" if code else "confirmed")


@pytest.mark.parametrize("arguments", [["--jobs", "0"], ["--update-readme", "--deep"], ["--level", "bounded"]])
def test_bad_arguments(project, arguments):
    with pytest.raises(SystemExit, match="2"):
        main(arguments, project.folder)


def test_the_paper_has_14_numbered_results():
    assert sum(claim.startswith(NUMBERED) for claim in registered_claims()) == 14
