"""The format of a file, from its name or else from its content."""

import re
from pathlib import PurePath

from matchoid.formats.text import foreign
from matchoid.formats.text.reading import FilePath
from matchoid.model.errors import InputError

_SUFFIXES = {
    "json": (".json",),
    "jsonl": (".jsonl", ".ndjson"),
    "edges": (".csv", ".tsv"),
    "dimacs": (".col", ".clq", ".dimacs", ".asn"),
    "hgr": (".hgr",),
    "mtx": (".mtx",),
    "metis": (".graph", ".metis"),
    "graphml": (".graphml", ".graphmlz"),
    "gml": (".gml",),
    "pajek": (".net", ".paj"),
}
_OPENINGS = {
    "mtx": r"(?:.*\n){0,5}?[ \t]*%%?(?i:MatrixMarket[ \t]+(?:matrix|vector))",
    "graphml": r"(?>\s*<!--(?s:.*?)-->|\s*<[?!][^>]*>)*\s*<(?:\w+:)?graphml[\s>]",
    "gml": r'(?>\s*#.*\n|\s*[A-Za-z]\w*[ \t]+(?:"[^"]*"|[\d.]+))*\s*graph\s*\[\s',
    "pajek": r"(?>\s*%.*\n|\s*(?i:\*network)\b.*\n)*\s*(?i:\*vertices)[ \t]+\d",
}
_JSON_LINES = r'\s*\{(?:.*\}[^\S\n]*\n\s*\{|(?!.*"elements").*\}\s*\Z)'
_JSON = r'\s*(?:\{\s*(?:["\'}]|\Z)|\[\s*(?:[\[\]{"]|\Z))'
_PROBLEM_LINE = r"(?im)^[ \t]*p[ \t]+([a-z]+)[ \t]+\d+[ \t]+\d+"
_OR_LIBRARY_NAME = r"(?:scp[a-z]*|rail)\d+(?:\.txt)?"


def named_format(path: FilePath) -> str | None:
    """The format that a name stands for, or its suffix if that is one of a format that is not read."""
    name = PurePath(path).name.lower().removesuffix(".gz")
    suffix = PurePath(name).suffix
    if re.fullmatch(_OR_LIBRARY_NAME, name):
        return "orlib"
    return suffix if suffix in foreign.SUFFIXES else next((f for f in _SUFFIXES if suffix in _SUFFIXES[f]), None)


def declared_format(text: str) -> str | None:
    """The format that the opening of the text names, if it is one of those that name themselves."""
    start = text[: 2**16].lstrip()
    return next((format for format, opening in _OPENINGS.items() if re.match(opening, start)), None)


def guess_format(path: FilePath, text: str) -> str:
    if declared := declared_format(text):
        return declared
    named = named_format(path)
    if named not in ("json", "jsonl") and re.match(_JSON, text) and re.search(r'"format"\s*:\s*"matchoid/', text):
        named = None
    if named in foreign.SUFFIXES:
        raise InputError(f"by its name this is {foreign.SUFFIXES[named]}; if it is not, rename it")
    if named in _SUFFIXES and named != "metis":
        return named
    if re.match(r"\s*<\?xml", text):
        raise InputError("this is XML but not GraphML; convert it to GraphML, or export its table as CSV")
    if re.match(_JSON, text):
        return "jsonl" if re.match(_JSON_LINES, text) else "json"
    if problem := re.search(_PROBLEM_LINE, text):
        return "hgr" if problem[1].lower() in ("hs", "htd") else "dimacs"
    return named or "edges"
