"""Sorts, and the checks that every part of the logic makes on what it is given."""

import re
from dataclasses import dataclass

from proofs.evidence import ProofFailure


class Sealed:
    """A class that cannot be extended (but Term by Var), since a subclass could skip a check or give two answers."""

    def __init_subclass__(cls) -> None:
        if cls.__bases__ != (Sealed,) and (cls.__module__, cls.__name__) != (f"{__package__}.terms", "Var"):
            raise ProofFailure(f"{cls.__name__} extends a class of the logic")


def check_name(name: object, pattern: str = r"[A-Za-z_][A-Za-z0-9_]*") -> None:
    """A name is one token of SMT-LIB, so different names stay different when they are printed."""
    if type(name) is not str or not re.fullmatch(pattern, name):
        raise ProofFailure(f"{name!r} cannot be a name")


def check_all(values: object, *classes: type) -> None:
    """Refuse all but a tuple, which cannot change, of exactly these classes."""
    if type(values) is not tuple or any(type(value) not in classes for value in values):
        raise ProofFailure(f"expected nothing but {classes[0].__name__}s, in a tuple if there are several")


@dataclass(frozen=True)
class Sort(Sealed):
    """A sort with `keys` is that of all tables, or total functions, from its keys to its `value`."""

    name: str
    keys: tuple["Sort", ...] = ()
    value: "Sort | None" = None

    def __post_init__(self) -> None:
        check_name(self.name)
        check_all(self.keys, Sort)
        if type(self.value) is not (Sort if self.keys else type(None)):
            raise ProofFailure(f"the table {self.name} needs both keys and a value")


BOOL, INT, REAL = Sort("Bool"), Sort("Int"), Sort("Real")


def result_sort(operator: str, sorts: tuple[Sort, ...]) -> Sort | None:
    """The sort of an operator of SMT-LIB on operands of these sorts, or None if it does not take them."""
    match operator, sorts:
        case ("true" | "false", ()) | ("not", (_,)) | ("=>", (_, _)) | ("and" | "or", (_, _, *_)):
            return BOOL if all(sort == BOOL for sort in sorts) else None
        case "forall" | "exists", (_, body) if body == BOOL:
            return BOOL
        case "=", (left, right) if left == right:
            return BOOL
        case "<" | "<=" | "+" | "-" | "*", (left, right) if left == right and left in (INT, REAL):
            return BOOL if operator in ("<", "<=") else left
        case "/", (left, right) if left == right == REAL:
            return REAL
        case "ite", (condition, then, otherwise) if condition == BOOL and then == otherwise:
            return then
        case "to_real", (number,) if number == INT:
            return REAL
        case "at", (table, *keys) if table.keys == tuple(keys):
            return table.value
    return None
