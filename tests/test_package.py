"""The package as a user gets it."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def test_the_wheel_works_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)  # the wheel is made from the source distribution
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert "matchoid/py.typed" in wheel.namelist()
        wheel.extractall(tmp_path / "site")

    def run(*arguments, given=""):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
        return subprocess.check_output(
            [sys.executable, *arguments], input=given, text=True, cwd=tmp_path, env=environment
        )

    assert run("-c", "import matchoid; print(matchoid.__file__)").startswith(str(tmp_path))
    assert "Erratum 6" in run("-m", "matchoid", "claims", "lemma-3.4")
    run("-m", "matchoid", "explain", "-", "--task", "repset", "--k", "1", "--html", "page.html", given="a b 2\n")
    assert "The calls to Guess" in (tmp_path / "page.html").read_text()
    assert run("-m", "matchoid", "vectors", "out", "--case", "repset/edge/*").startswith("wrote 8 cases")
    assert run("-m", "matchoid", "solve", "-", "--k", "2", given="a b 2\nb c 3\nc d 2\n").startswith("value 4,")


def test_the_demo_runs():
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    demo = subprocess.run(
        ["sh", ROOT / "examples/demo.sh"], capture_output=True, text=True, env=os.environ | {"PATH": path}
    )
    assert demo.returncode == 0, demo.stdout + demo.stderr
    assert "fail (theorem-3.6)" in demo.stdout
    assert "FAILED max-coverage/" in demo.stdout


@pytest.mark.parametrize(
    ("line", "ci", "status"),
    [
        ("def test(): pytest.skip('no Chromium')", "", 0),
        ("def test(): pytest.skip('no Chromium')", "true", 1),
        ("def test(): pytest.skip('no message')", "true", 1),
        ("def test(): pytest.skip('needs sage')", "true", 0),
        ("def test(): pytest.importorskip('passagemath_absent')", "true", 0),
        ("pytest.importorskip('absent')", "true", 2),
    ],
)
def test_under_ci_only_sage_may_be_skipped(tmp_path, line, ci, status):
    (tmp_path / "test_it.py").write_text(f"import pytest\n{line}\n")
    environment = os.environ | {"CI": ci, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    command = [sys.executable, "-m", "pytest", "-c", ROOT / "pyproject.toml", "-p", "no:cacheprovider", tmp_path]
    assert subprocess.run(command, env=environment, capture_output=True).returncode == status
