"""The format of a file, from its name or else from its content."""

import re
from pathlib import PurePath

from matchoid.formats.text.reading import FilePath
from matchoid.model.errors import InputError

_SUFFIXES = {
    "json": (".json",),
    "jsonl": (".jsonl", ".ndjson"),
    "edges": (".csv", ".tsv"),
    "dimacs": (".col", ".clq", ".dimacs"),
    "hgr": (".hgr",),
}
# Read as edge lists, these could give a wrong instance and no error.
_FOREIGN = (".mtx", ".graph", ".metis", ".adjlist", ".gml", ".graphml", ".gexf", ".net", ".dot", ".gv")

_JSON_LINES = r'\s*\{(?:.*\}[^\S\n]*\n\s*\{|(?!.*"elements").*\}\s*\Z)'
_JSON = r'\s*(?:\{\s*(?:["\'}]|\Z)|\[\s*(?:[\[\]{"]|\Z))'
_PROBLEM_LINE = r"(?im)^[ \t]*p[ \t]+([a-z]+)[ \t]+\d+[ \t]+\d+"
_OR_LIBRARY_NAME = r"(?:scp[a-z]*|rail)\d+(?:\.txt)?"


def named_format(path: FilePath) -> str | None:
    """The format that a name stands for, which is "foreign" for one that is not read."""
    name = PurePath(path).name.lower().removesuffix(".gz")
    suffix = PurePath(name).suffix
    if re.fullmatch(_OR_LIBRARY_NAME, name):
        return "orlib"
    return "foreign" if suffix in _FOREIGN else next((f for f, known in _SUFFIXES.items() if suffix in known), None)


def guess_format(path: FilePath, text: str) -> str:
    named = named_format(path)
    if named not in ("json", "jsonl") and re.match(_JSON, text) and re.search(r'"format"\s*:\s*"matchoid/', text):
        named = None
    if named in _SUFFIXES:
        return named
    if named == "foreign" or text.startswith(("%%MatrixMarket", "%MatrixMarket", "<?xml")):
        raise InputError(
            "its name or first line points to a format that is not read; if it is one that is, give --format"
        )
    if re.match(_JSON, text):
        return "jsonl" if re.match(_JSON_LINES, text) else "json"
    if problem := re.search(_PROBLEM_LINE, text):
        return "hgr" if problem[1].lower() in ("hs", "htd") else "dimacs"
    return named or "edges"
