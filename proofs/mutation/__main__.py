"""Mutate a copy of the algorithms, checkers and claims. Fails below 95% killed, and on an unlisted survivor."""

import json
import os
import shutil
import sys
import tomllib
from argparse import ArgumentParser
from collections import Counter
from compileall import compile_dir
from pathlib import Path

import pytest

from proofs.mutation.bench import OPTIONS, Bench
from proofs.mutation.mutants import Mutant, module, mutants

HERE = Path(__file__).resolve().parent
COPY = HERE.parents[1] / "build" / "mutation" / "tree"
PACKAGE = COPY / "reference" / "matchoid"
SURVIVORS = COPY.parent / "survivors.json"
FOLDERS = ("algorithms", "certificates", "claims")
ROUGH = ("estimates.py", "size.py")  # they only decide when a claim refuses a large instance


def enter_a_copy() -> list[Path]:
    """Returns the files to mutate. They alone have no bytecode, which a mutant of the same length could pass for."""
    shutil.rmtree(COPY, ignore_errors=True)
    for folder in ("reference", "tests", "spec", "examples"):
        shutil.copytree(HERE.parents[1] / folder, COPY / folder, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(HERE.parents[1] / "pyproject.toml", COPY)
    compile_dir(COPY, quiet=2)
    for folder in FOLDERS:
        shutil.rmtree(PACKAGE / folder / "__pycache__")
    os.chdir(COPY)
    os.environ.update(PYTHONPATH=str(PACKAGE.parent), PYTHONDONTWRITEBYTECODE="1")
    sys.dont_write_bytecode = True
    sys.path[:0] = [str(PACKAGE.parent), str(COPY)]
    return [path for folder in FOLDERS for path in sorted((PACKAGE / folder).glob("*.py")) if path.name not in ROUGH]


def is_about(name: str, path: Path) -> bool:
    """Whether a folder, a module or a mutant concerns this file."""
    return name.startswith(module(path)) or name == path.parent.name


class Campaign:
    """A pytest plugin that tries the mutants in place of running the tests."""

    def __init__(self, files: list[Path], only: list[str] | None) -> None:
        self.files, self.only = files, only
        self.verdicts: list[tuple[str, str]] = []
        self.finished = False

    def pytest_internalerror(self, excrepr: object) -> None:
        print(excrepr, file=sys.stderr)

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed:
            raise RuntimeError("the tests cannot be collected")
        bench = Bench(session, PACKAGE)
        print(f"{len(bench.tests)} of {len(session.items)} tests are fast enough", flush=True)
        for path in self.files:
            if self.only is not None and not any(is_about(name, path) for name in self.only):
                continue
            chosen = [m for m in mutants(path) if self.only is None or m.name.startswith(tuple(self.only))]
            if chosen and bench.verdict(Mutant("nothing", path, path.read_text(encoding="utf-8"))) != "survived":
                raise RuntimeError(f"the tests of {path.name} fail without a mutation")
            verdicts = [(mutant.name, bench.verdict(mutant)) for mutant in chosen]
            print(f"{path.relative_to(PACKAGE)}: {dict(Counter(verdict for _, verdict in verdicts))}", flush=True)
            self.verdicts += verdicts
            (COPY.parent / "verdicts.txt").write_text("".join(f"{v}: {name}\n" for name, v in self.verdicts), "utf-8")
        self.finished = True
        return True


def main() -> int:
    parser = ArgumentParser(prog="python -m proofs.mutation", description=__doc__)
    parser.add_argument("--again", action="store_true", help="try only the last run's unlisted survivors; no rate")
    parser.add_argument("modules", nargs="*", metavar="MODULE", help="only these, such as claims.guess; no rate")
    options = parser.parse_args()
    groups = tomllib.loads((HERE / "equivalent.toml").read_text(encoding="utf-8")).get("equivalent", [])
    listed = {name for group in groups if group["why"] for name in group["mutants"]}
    only = (
        [name for name in json.loads(SURVIVORS.read_text()) if name not in listed]
        if options.again
        else options.modules or None
    )
    campaign = Campaign(enter_a_copy(), only)
    folders = [str(parent / folder) for parent in (COPY / "tests", PACKAGE) for folder in FOLDERS]
    by_text = "--ignore=tests/claims/test_bugs.py"  # it looks for lines of the source, and so would kill for no reason
    pytest.main([*OPTIONS, "--capture=no", by_text, *folders], plugins=[campaign])
    if not campaign.finished:
        return 1
    survivors = [name for name, verdict in campaign.verdicts if verdict == "survived"]
    SURVIVORS.write_text(json.dumps(survivors, indent=1))
    problems = [f"survived: {name}" for name in survivors if name not in listed]
    if only is None:
        problems += [f"listed, but no survivor: {name}" for name in sorted(listed.difference(survivors))]
        rate = 1 - len(survivors) / len(campaign.verdicts)
        print(f"{len(campaign.verdicts)} mutants, {dict(Counter(v for _, v in campaign.verdicts))}: {rate:.1%} killed")
        problems += ["fewer than 95% were killed"] if rate < 0.95 else []
    print(*problems, f"{sum(os.times()[:4]):.0f} s of CPU", sep="\n")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
