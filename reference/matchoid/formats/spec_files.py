"""The files of `spec/`. A wheel has them inside the package, and a checkout beside it."""

from pathlib import Path


def spec_text(name: str) -> str:
    package = Path(__file__).parents[1]
    folder = package / "spec" if (package / "spec").is_dir() else package.parents[1] / "spec"
    return (folder / name).read_text(encoding="utf-8")
