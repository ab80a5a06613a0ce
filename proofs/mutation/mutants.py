"""The mutants of a source file, made by cosmic-ray's operators."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

parse = import_module("parso").parse  # neither package is installed when mypy runs
nodes = import_module("cosmic_ray.ast").ast_nodes
provider = import_module("cosmic_ray.operators.provider").OperatorProvider()


def is_used(name: str) -> bool:
    """All but the operators that need arguments, and `is` for a comparison of values, which tests CPython's caches."""
    *_, old, new = ["", *name.split("_")]
    return not provider[name].arguments() and not (new.startswith("Is") and not old.startswith("Is"))


OPERATORS = [provider[name]() for name in provider if is_used(name)]


@dataclass(frozen=True)
class Mutant:
    """`name` holds no line number, so that the list of equivalent mutants outlives edits elsewhere."""

    name: str
    path: Path
    source: str


def annotations(tree: Any) -> Iterator[Any]:
    for node in nodes(tree):
        if node.type in ("tfpdef", "annassign"):
            yield from nodes(node.children[2 if node.type == "tfpdef" else 1])
        elif node.type == "funcdef" and node.annotation:
            yield from nodes(node.annotation)


def variants(code: str) -> Iterator[tuple[str, str]]:
    """Each mutation of one statement: the line as it becomes, and the whole statement."""
    tree = parse(code)
    skipped = set(map(id, annotations(tree)))
    for number, node in enumerate(nodes(tree)):
        for operator in () if id(node) in skipped else OPERATORS:
            for index, _ in enumerate(operator.mutation_positions(node)):
                old = list(nodes(copy := parse(code)))[number]
                siblings, new = old.parent.children, operator.mutate(old, index)
                siblings[:] = [c for c in (new if c is old else c for c in siblings) if c is not None]
                changed = copy.get_code()
                differing = (b for a, b in zip(code.splitlines(), changed.splitlines(), strict=False) if a != b)
                shown = next(differing, "") if new else f"without {old.get_code(include_prefix=False)}"
                yield " ".join(shown.partition("  #")[0].split()), changed


def module(path: Path) -> str:
    return f"{path.parent.name}.{path.stem}"


def mutants(path: Path) -> Iterator[Mutant]:
    """Those that are valid Python. Operators also fire on the star of `*args`, for one."""
    statements = parse(path.read_text(encoding="utf-8")).children
    texts = [statement.get_code() for statement in statements]
    for j, statement in enumerate(statements):
        before, after = "".join(texts[:j]), "".join(texts[j + 1 :])
        owner = next((f".{n.name.value}" for n in nodes(statement) if n.type in ("funcdef", "classdef")), "")
        for shown, changed in variants(texts[j]):
            try:
                ast.parse(changed)
            except SyntaxError:
                continue
            yield Mutant(f"{module(path)}{owner}: {shown}", path, before + changed + after)
