"""The table of claim against level, and its copy in the README."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from proofs.evidence import LEVELS
from proofs.runner.merge import Entry

START, END = "<!-- evidence -->", "<!-- /evidence -->"
CELLS = {"failed": "FAILED", "proved": "proved, all sizes", "partial": "in part", "confirmed": "bounded"}
LEGEND = (
    "Only *proved, all sizes* is a proof of the claim, with its caveat below. *In part* proves only what is named.\n"
    "Under *unbounded* a proof is about formulas, and under *source* about the Python that `--literal` runs.\n"
    "*Bounded* is a check on the limited domain that `build/evidence.json` states, and says nothing beyond it."
)


def cell(entries: Sequence[Entry]) -> str:
    return next((text for status, text in CELLS.items() if any(e.status == status for e in entries)), "-")


def table(evidence: Mapping[str, Sequence[Entry]]) -> str:
    """Markdown that also reads well in a terminal."""
    rows = [["claim", *LEVELS]]
    rows += [[c, *(cell([e for e in own if e.level == level]) for level in LEVELS)] for c, own in evidence.items()]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    grid = [f"| {' | '.join(map(str.ljust, row, widths))} |" for row in rows]
    return "\n".join([*grid, "", LEGEND, "", *caveats(evidence)]).rstrip()


def caveats(evidence: Mapping[str, Sequence[Entry]]) -> Iterator[str]:
    """The note of every proof for all sizes."""
    for claim, entries in evidence.items():
        for e in entries:
            if e.note and e.status in ("proved", "partial"):
                yield f"- {claim}, {e.level}{', in part' if e.status == 'partial' else ''}: {e.note}"


def check_readme(readme: Path, text: str, update: bool) -> list[str]:
    """The problems with the README's table. With `update`, a table that differs is replaced."""
    before, _, rest = readme.read_text(encoding="utf-8").partition(START)
    old, end, after = rest.partition(END)
    if not end:
        return [f"{readme.name} lacks the markers {START} and {END}"]
    if update:
        readme.write_text(f"{before}{START}\n\n{text}\n\n{END}{after}", encoding="utf-8")
    elif old.strip() != text:
        return [f"the table in {readme.name} differs from this run's; `python -m proofs --update-readme` rewrites it"]
    return []
