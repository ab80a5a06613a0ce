"""The claims for a reader: their entries in the spec, their contracts, their errata and their formulas."""

import re
from collections.abc import Iterator
from inspect import getdoc
from textwrap import wrap

from matchoid.claims import CLAIMS
from matchoid.formats.spec_files import spec_text
from matchoid.formats.text.messages import quote, suggestion
from matchoid.model.errors import InputError


def sections(page: str) -> dict[str, str]:
    """The parts of a page of the spec, by their third-level headings."""
    _, *parts = re.split(r"^### (.+)\n", spec_text(page), flags=re.M)
    return {
        key: re.split(r"^## ", text, flags=re.M)[0].strip() for key, text in zip(parts[::2], parts[1::2], strict=True)
    }


def fields(entry: str) -> dict[str, str]:
    found = re.findall(r"^- \*\*(\w+)\.\*\*(.*?)(?=^- |\Z)", entry, flags=re.M | re.S)
    return {name: " ".join(text.split()) for name, text in found}


def listing() -> Iterator[str]:
    width = max(map(len, CLAIMS))
    for name in sections("claims.md"):
        summary = (getdoc(CLAIMS[name]) or "").partition("\n")[0].partition(" Returns")[0]
        yield f"{name:{width}}  {summary}"


def statement(name: str) -> Iterator[str]:
    if name in (problems := sections("model.md")):
        yield from (name, "", *problems[name].splitlines())
        return
    if name not in CLAIMS:
        raise InputError(f"there is no claim {quote(name)}{suggestion(name, CLAIMS)}")
    yield name
    for heading, text in fields(sections("claims.md")[name]).items():
        if heading != "Tests":
            yield from ("", heading, *wrap(text.replace("`", ""), 100, initial_indent="  ", subsequent_indent="  "))
    for contract in reversed(vars(CLAIMS[name])["__postconditions__"]):
        yield from wrap(f"ensures: {contract.description}", 100, initial_indent="  ", subsequent_indent="    ")
    for heading, text in sections("errata.md").items():
        concerns, *paragraphs = text.split("\n\n")
        if f"`{name}`" in concerns:
            yield from ("", f"Erratum {heading}")
            yield from (
                f"  {line}" for part in paragraphs if not part.startswith("`tests/") for line in part.splitlines()
            )
    yield from formulas(name)


def formulas(name: str) -> Iterator[str]:
    """What is proved of a claim for all sizes, with every definition that it needs."""
    parts = sections("statements.md")
    if name not in parts:
        return
    stated, _, needed = parts[name].partition("Definitions: ")
    definitions = "\n\n".join(parts[key] for key in re.findall(r"\[(\w+)\]\(#", needed))
    for heading, text in [("Formal statement", stated), ("Definitions", definitions), ("Notation", parts["Notation"])]:
        yield from ("", heading)
        yield from (f"  {line}".rstrip() for line in re.sub(r"\n```text|\n```", "", text).strip().splitlines())
