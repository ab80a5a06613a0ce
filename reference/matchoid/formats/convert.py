"""A file that `load` has accepted, as `matchoid/1` text."""

from typing import Any

from matchoid.formats.native.document import FORMAT
from matchoid.formats.native.exact_json import dumps, loads
from matchoid.formats.text.messages import no_note
from matchoid.formats.text.numerals import readable_numeral
from matchoid.formats.text.reading import FilePath, lines, read_text
from matchoid.model.instance import Instance, format_of


def document_of(instance: Instance[str], path: FilePath, encoding: str | None) -> dict[str, Any]:
    """`instance` was loaded from the `rereadable` path. One that is `matchoid/1` already keeps its declarations."""
    match format_of(instance):
        case "json":
            return dict(loads(read_text(path, encoding, no_note)))
        case "jsonl":
            header, *elements = (loads(line) for _, line in lines(read_text(path, encoding, no_note)))
            return {**header, "elements": elements}
    return _uniform_document(instance)


def document_text(document: dict[str, Any], format: str) -> str:
    """`json` or `jsonl`, with a line for each element."""
    header = dumps({key: value for key, value in document.items() if key != "elements"}, None, readable_numeral)
    elements = [dumps(element, None, readable_numeral) for element in document["elements"]]
    if format == "jsonl":
        return "\n".join([header, *elements, ""])
    return header[:-1] + ', "elements": [\n' + ",\n".join(elements) + "\n]}\n"


def _uniform_document(instance: Instance[str]) -> dict[str, Any]:
    """The other formats have only uniform matroids, each with members and of rank 0 or 1, and no point weights."""
    M, declared = instance.matchoid, {}
    for name, matroid in instance.matroids.items():
        if not matroid.is_independent(frozenset([next(iter(matroid.groundset()))])):
            declared[name] = {"type": "uniform", "rank": 0}
    document: dict[str, Any] = {"format": FORMAT, "matroids": declared, "elements": []}
    if instance.matroids:
        document["default_matroid"] = {"type": "uniform", "rank": 1}
    for e in instance.elements:
        parts = {"points": instance.coverage.points(e), "in": dict.fromkeys(M.memberships(e), True)}
        document["elements"].append({"id": e, "weight": instance.weight(e)} | {k: v for k, v in parts.items() if v})
    return document
