"""Files in the format `matchoid-certificate/1` (spec/certificate.md). Only their shape is checked here."""

import json
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from matchoid.certificates.proof import AtMostK, AtMostZ, Branch, Cover, Leaf, Node, Proof, Rank, Rule, Sum, Terms
from matchoid.formats.native.exact_json import dumps, loads
from matchoid.formats.native.values import as_count, as_list, as_name, as_names, as_object, as_table, check_keys
from matchoid.formats.text.messages import Within
from matchoid.formats.text.numerals import describe, format_number, parse_number, readable_numeral
from matchoid.formats.text.reading import FilePath, read_text, source_name
from matchoid.formats.text.writing import write_whole
from matchoid.model.elements import E, in_order
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance, format_of
from matchoid.model.numbers import Number, shown

FORMAT = "matchoid-certificate/1"
T = TypeVar("T")


@dataclass(frozen=True)
class Certificate(Generic[E]):
    task: str
    k: int | None
    z: int | None
    solution: Sequence[E]
    value: Number
    proof: Proof[E]


def write_certificate(path: FilePath, instance: Instance[E], certificate: Certificate[E]) -> None:
    """One row or node a line."""
    _tables(instance)
    c, proof = certificate, certificate.proof
    limits = {key: _number(most) for key, most in (("k", c.k), ("z", c.z)) if most is not None}
    head = {"format": FORMAT, "task": c.task, **limits, "solution": [*map(_name, c.solution)]}
    rows, tree = (",\n".join(json.dumps(_encoded(step)) for step in steps) for steps in (proof.rows, proof.tree))
    opening = dumps(head | {"value": c.value, "unit": proof.unit}, numeral=readable_numeral).removesuffix("}")
    write_whole(path, f'{opening},\n"rows": [\n{rows}\n],\n"tree": [\n{tree}\n]}}\n')


def _encoded(step: Rule[E] | Node[E]) -> dict[str, Any]:
    match step:
        case Rank(i, basis, c):
            elements = [*map(_name, c)] if set(c.values()) <= {1} else {_name(e): _number(c[e]) for e in c}
            return {"rule": "rank", "matroid": _name(i), "basis": [*map(_name, basis)], "elements": elements}
        case Cover(p):
            return {"rule": "cover", "point": _name(p)}
        case Branch(e):
            return {"branch": _name(e)}
        case Sum(terms, divisor) | Leaf(terms, divisor):
            rule = {"rule": "sum"} if isinstance(step, Sum) else {}
            return {**rule, "terms": [(j, _number(m)) for j, m in terms], "divisor": _number(divisor)}
    return {"rule": "k" if isinstance(step, AtMostK) else "z"}


def _number(n: int) -> int | str:
    """As a string where a reader that keeps numbers as doubles would change it."""
    return n if n < 2**53 else format_number(n)


def _name(thing: object, plain: Callable[[Any], str] = str) -> str:
    """Names in files are strings. Any other Python value goes by how it prints, whatever the hash seed."""
    if isinstance(thing, tuple | frozenset):
        return f"({', '.join(_name(part, repr) for part in in_order(thing))})"
    return plain(thing) if isinstance(thing, str) else format_number(thing) if type(thing) is int else str(thing)


def _tables(instance: Instance[E]) -> list[dict[str, Any]]:
    """The elements, the matroids and the points by name, unless each is its own name."""

    def table(things: Iterable[Hashable]) -> dict[str, Any]:
        named: dict[str, Any] = {}
        for thing in things:
            if (first := named.setdefault(_name(thing), thing)) is not thing:
                raise InputError(f"a certificate cannot tell {shown(first)} from {shown(thing)}; rename one of them")
        return named

    if format_of(instance):
        return [{}, {}, {}]
    return [table(instance.elements), table(instance.matroids), table(instance.coverage.numbers)]


def read_certificate(source: FilePath | Mapping[str, Any], instance: Instance[E]) -> Certificate[E]:
    """From a file or its decoded JSON. A name that the instance lacks stays a string, for the checker to reject."""
    reader = _Reader(*_tables(instance))
    if isinstance(source, Mapping):
        return reader.certificate(source)
    with Within(source_name(source)):
        return reader.certificate(_decoded(read_text(source, None, lambda _: None)))


def _decoded(text: str) -> object:
    """Most certificates are small whole numbers, which `json` reads exactly, and many times as fast as `loads`."""

    def members(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(unique := dict(pairs)) < len(pairs):
            raise ValueError
        return unique

    try:
        return json.loads(text, parse_float=loads, parse_constant=loads, object_pairs_hook=members)
    except (ValueError, RecursionError):
        return loads(text)


@dataclass(frozen=True)
class _Reader:
    elements: Mapping[str, Any]
    matroids: Mapping[str, Any]
    points: Mapping[str, Any]

    def certificate(self, value: object) -> Certificate[Any]:
        document = as_object(value, "a certificate")
        if document.get("format") != FORMAT:
            raise InputError(f"this is no certificate: its 'format' must be {FORMAT!r}")
        check_keys(document, ["format", "task", "solution", "value", "unit", "rows", "tree"], ["k", "z"])
        if (task := document["task"]) not in ("max-weight", "max-coverage"):
            raise InputError(f"'task' must be max-weight or max-coverage, not {describe(task)}")
        k, z = (None if document.get(key) is None else _count(document[key], repr(key)) for key in "kz")
        if z is not None and task == "max-weight":
            raise InputError("the task max-weight takes no z")
        if (unit := parse_number(document["unit"], "'unit'")) <= 0:
            raise InputError(f"'unit' must be positive, not {describe(unit)}")
        proof = Proof(unit, _each(document, "rows", self._row), _each(document, "tree", self._node))
        if not proof.tree:
            raise InputError("'tree' must have at least one leaf")
        solution = self._elements(document["solution"], "'solution'")
        return Certificate(task, k, z, solution, parse_number(document["value"], "'value'"), proof)

    def _elements(self, value: object, what: str) -> Sequence[Any]:
        names = value if type(value) is list and set(map(type, value)) <= {str} else as_names(value, what)
        return list(map(self.elements.get, names, names)) if self.elements else names

    def _row(self, row: Mapping[str, Any]) -> Rule[Any]:
        match row.get("rule"):
            case "rank":
                check_keys(row, ["rule", "matroid", "basis", "elements"])
                if isinstance(row["elements"], Mapping):
                    table = as_table(row["elements"], "'elements'", _count)
                    c = {self.elements.get(name, name): a for name, a in table.items()}
                else:
                    c = dict.fromkeys(self._elements(row["elements"], "'elements'"), 1)
                i = as_name(row["matroid"], "'matroid'")
                return Rank(self.matroids.get(i, i), self._elements(row["basis"], "'basis'"), c)
            case "cover":
                check_keys(row, ["rule", "point"])
                return Cover(self.points.get(p := as_name(row["point"], "'point'"), p))
            case "k" | "z":
                check_keys(row, ["rule"])
                return AtMostK() if row["rule"] == "k" else AtMostZ()
            case "sum":
                check_keys(row, ["rule", "terms"], ["divisor"])
                return Sum(*_terms(row))
        raise InputError(f"'rule' must be rank, cover, k, z or sum, not {describe(row.get('rule'))}")

    def _node(self, node: Mapping[str, Any]) -> Node[Any]:
        if "branch" in node:
            check_keys(node, ["branch"])
            return Branch(self.elements.get(e := as_name(node["branch"], "'branch'"), e))
        check_keys(node, ["terms"], ["divisor"])
        return Leaf(*_terms(node))


def _each(document: Mapping[str, Any], key: str, read: Callable[[Mapping[str, Any]], T]) -> list[T]:
    items: list[T] = []
    listed = as_list(document[key], repr(key))
    try:
        for item in listed:
            items.append(read(as_object(item, "it")))
    except InputError as error:
        raise InputError(f"{key}[{len(items)}]: {error}") from None
    return items


def _terms(step: Mapping[str, Any]) -> tuple[Terms, int]:
    terms = []
    for term in as_list(step["terms"], "'terms'"):
        if type(term) not in (list, tuple) or len(term) != 2:
            raise InputError(f"a term must be a row's number and a multiplier, not {describe(term)}")
        terms.append((_count(term[0], "a row's number"), _count(term[1], "a multiplier")))
    if not (divisor := _count(step.get("divisor", 1), "'divisor'")):
        raise InputError("'divisor' must be 1 or more")
    return terms, divisor


def _count(value: object, what: str) -> int:
    if type(value) is int and value >= 0:
        return value
    is_digits = isinstance(value, str) and value.isdecimal()
    return as_count(parse_number(value, what) if is_digits else value, what)
