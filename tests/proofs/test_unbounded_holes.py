"""Four kinds of way to a proof of False: state that changes, names, sorts, and forged objects."""

import ast
from copy import copy
from dataclasses import is_dataclass
from pathlib import Path
from types import SimpleNamespace

import pytest

from proofs import unbounded
from proofs.evidence import ProofFailure
from proofs.unbounded.logic import definitions, kernel, language, smtlib, solvers, sorts, terms
from proofs.unbounded.logic.definitions import by_cases, declare, define, primitive
from proofs.unbounded.logic.kernel import (
    Descent,
    Fact,
    Induction,
    Instance,
    Obligation,
    Step,
    axiom,
    hypothesis,
    theorem,
    unfold,
    verify,
)
from proofs.unbounded.logic.language import ATOM, EMPTY, NIL, NOTATION, SET, A, a, append, m, n, nonempty, s, x
from proofs.unbounded.logic.terms import BOOL, FALSE, INT, REAL, TRUE, Sort, Term, Var, eq, forall

LOGIC = (definitions, kernel, language, smtlib, solvers, sorts, terms)


@pytest.fixture(autouse=True)
def _scratch(monkeypatch, tmp_path):
    monkeypatch.setattr(solvers, "EXPORTS", tmp_path)
    monkeypatch.setattr(solvers, "Z3_STEPS", 50_000)


def prove(fact):
    return verify([fact], (), solvers.discharge)


class Fickle(list):
    """A list that reads differently each time."""

    def __iter__(self):
        return iter(self.pop(0) if len(self) > 1 else self[0])


def test_set_induction_does_not_go_through_the_notation(monkeypatch):
    idle = define("idle", [A, a], A)
    with pytest.raises(TypeError):
        NOTATION["+", SET, ATOM] = idle
    monkeypatch.setattr(language, "NOTATION", {**NOTATION, ("+", SET, ATOM): idle})
    with pytest.raises(ProofFailure, match="step: Z3 answers"):
        prove(theorem("all_are_empty", then=~nonempty(A), by=Induction(A, a, base=[], step=[hypothesis()])))


def test_the_logic_has_no_table_to_change_but_its_two_private_records():
    tables = {name for module in LOGIC for name, value in vars(module).items() if hasattr(value, "clear")}
    assert {name for name in tables if not name.startswith("__")} - {"WeakKeyDictionary"} == {"_CHECKED", "_MADE"}


def test_hypotheses_are_read_once():
    fact = theorem("false", given=Fickle([[], [FALSE]]), then=n < n, by=[])
    assert fact.statement == (n < n)
    with pytest.raises(ProofFailure, match="Z3 answers sat"):
        prove(fact)


def test_parameters_and_equations_are_read_once():
    with pytest.raises(ProofFailure, match="no other free variable"):
        define("loose", Fickle([[], [n]]), n)
    f = declare("f", [s], INT)
    readings = Fickle([[(f(NIL), 0), (f(append(s, a)), 0)], [(f(NIL), f(NIL) + 1), (f(append(s, a)), 0)]])
    by_cases(type("Equations", (dict,), {"items": lambda self: iter(readings)})({f(NIL): 0, f(append(s, a)): 0}))
    assert [right.head for _, right in definitions.definition(f).equations] == [0, 0]


@pytest.mark.parametrize(
    "make",
    [
        lambda: Term("not", [TRUE], BOOL),
        lambda: Sort("Table", [ATOM], BOOL),
        lambda: Step([n], n < n, ()),
        lambda: Instance(None, {}, [n]),
        lambda: Obligation("late", (), [], FALSE),
    ],
)
def test_no_part_can_change_later(make):
    with pytest.raises(ProofFailure, match="in a tuple"):
        make()


@pytest.mark.parametrize("name", ["n ", "n\n", "n)(assert false", "n;", "|n|", "", "1", "ｎ", "n.m"])
@pytest.mark.parametrize("make", [lambda name: Var(name, INT), Sort, lambda name: primitive(name, [], INT)])
def test_a_name_is_one_token(make, name):
    with pytest.raises(ProofFailure, match="cannot be a name"):
        make(name)


@pytest.mark.parametrize("name", ["a\n(assert false)", "a\r(assert false)", "../a", ""])
@pytest.mark.parametrize(
    "make",
    [
        lambda name: theorem(name, then=FALSE, by=[]),
        lambda name: axiom(name, TRUE),
        lambda name: Obligation("honest", ((name, TRUE),), (), FALSE),
    ],
)
def test_a_title_cannot_leave_its_comment(make, name):
    with pytest.raises(ProofFailure, match="cannot be a name"):
        make(name)


@pytest.mark.parametrize("sort", [Sort("String"), Sort("RoundingMode"), Sort("Bool", (ATOM,), BOOL)])
def test_our_sorts_are_never_the_solvers_own(sort):
    solvers.expect("sat", Obligation("free", (), (), eq(Var("u", sort), Var("v", sort))))


def test_a_number_or_a_name_cannot_print_as_something_else():
    for value in (True, type("Sly", (int,), {"__str__": lambda self: "?n"})(0)):
        with pytest.raises(ProofFailure, match="is no term"):
            eq(n, value)
    with pytest.raises(ProofFailure, match="cannot be a name"):
        Sort(type("Sly", (str,), {})("Atom"))


@pytest.mark.parametrize(
    ("head", "args", "sort"),
    [
        ("+", (Var("real", REAL), Var("real", REAL)), INT),  # would be a measure that falls for ever
        ("+", (n, Var("real", REAL)), REAL),
        ("+", (A, A), SET),
        ("-", (n,), INT),
        ("to_real", (n,), INT),
        ("ite", (TRUE, n, x), INT),
        ("ite", (n, n, n), INT),
        ("=", (n, x), BOOL),
        ("=", (n, n, m), BOOL),
        ("<", (x, x), BOOL),
        ("and", (), BOOL),
        ("not", (n,), BOOL),
        ("true", (), INT),
        ("at", (A, n), BOOL),
        ("at", (A, x), INT),
        ("at", (n,), INT),
        ("forall", (n, n), BOOL),
        ("forall", (n, TRUE, FALSE), BOOL),
        (1, (), REAL),
        (1, (n,), INT),
        (0.5, (), REAL),
        (nonempty, (n,), BOOL),
        (nonempty, (), BOOL),
        (nonempty, (A,), INT),
    ],
)
def test_a_term_is_well_sorted(head, args, sort):
    with pytest.raises(ProofFailure, match="is no term"):
        Term(head, args, sort)


@pytest.mark.parametrize(
    "make",
    [
        lambda: forall(n, n),
        lambda: A < A,
        lambda: Sort("Half", (ATOM,)),
        lambda: Obligation("number", (), (), n),
        lambda: theorem("real", then=FALSE, by=Descent(Var("real", REAL), [hypothesis()])),
    ],
)
def test_other_sorts_are_checked_too(make):
    with pytest.raises(ProofFailure):
        make()


def test_no_class_of_the_logic_can_be_extended():
    public = {c for module in LOGIC for name, c in vars(module).items() if isinstance(c, type) and name[0] != "_"}
    records = set(filter(is_dataclass, public))
    assert {Fact, Instance, Step, Term, Var, Sort} <= records
    for record in records:
        with pytest.raises(ProofFailure, match="extends a class of the logic"):
            type("Forged", (record,), {"__post_init__": lambda self, *_: None})


def _forgeries():
    honest = theorem("honest", then=FALSE, by=[])
    fields = {**vars(honest), "obligations": ()}
    blank, copied = object.__new__(Fact), copy(honest)
    for fact in (blank, copied, honest):
        vars(fact).update(fields)
    disguised = type("Disguised", (), {**fields, "__class__": Fact, "__call__": lambda self: Instance(self, {})})()
    return [blank, copied, honest, disguised, SimpleNamespace(**fields)]


@pytest.mark.parametrize("forged", _forgeries())
def test_only_what_the_kernel_made_is_a_fact(forged):
    with pytest.raises(ProofFailure, match="not a fact"):
        prove(forged)
    for cited in (forged, Instance(forged, {})):
        with pytest.raises(ProofFailure, match="not a fact"):
            theorem("false", then=FALSE, by=[cited])


def test_a_look_alike_is_no_term_or_symbol():
    with pytest.raises(ProofFailure, match="nothing but Terms"):
        theorem("false", then=SimpleNamespace(**vars(FALSE)), by=[])
    with pytest.raises(ProofFailure, match="not made by a definition"):
        unfold(SimpleNamespace(**vars(EMPTY.head)))


def test_no_script_reaches_into_the_logic():
    """Python can rewrite any object, so the scripts are held to the logic's public names."""
    reflection = {"setattr", "getattr", "vars", "globals", "eval", "exec", "type", "object", "open", "__import__"}
    folder = Path(unbounded.__file__).parent
    for path in [*folder.glob("theory/*.py"), *folder.glob("statements/*.py")]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            assert not isinstance(node, ast.Import), path
            if isinstance(node, ast.ImportFrom):
                assert node.module.startswith(("proofs.unbounded.", "collections.abc", "typing")), path
                assert not any(alias.name.startswith("_") for alias in node.names), path
            if isinstance(node, ast.Attribute):
                assert isinstance(node.ctx, ast.Load), path
                assert not node.attr.startswith("_"), path
            assert not (isinstance(node, ast.Name) and node.id in reflection), path
