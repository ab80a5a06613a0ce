"""The kernel refuses what is no proof, and the checks around it can fail."""

from dataclasses import replace

import pytest

from matchoid.claims import CLAIMS
from proofs.evidence import ProofFailure
from proofs.unbounded import checks, results
from proofs.unbounded.finite import shallow, vacuity
from proofs.unbounded.finite.worlds import worlds
from proofs.unbounded.logic import definitions, language, solvers
from proofs.unbounded.logic.definitions import by_cases, by_levels, declare, define, table
from proofs.unbounded.logic.kernel import (
    Descent,
    Fact,
    Induction,
    Obligation,
    Step,
    axiom,
    closure,
    have,
    hypothesis,
    obtain,
    theorem,
    unfold,
    verify,
)
from proofs.unbounded.logic.language import ATOM, EMPTY, NIL, SET, A, B, a, append, m, n, s, w, x
from proofs.unbounded.logic.smtlib import script
from proofs.unbounded.logic.terms import (
    BOOL,
    FALSE,
    INT,
    TRUE,
    Symbol,
    Term,
    Var,
    all_of,
    eq,
    exists,
    forall,
    implies,
    substitute,
)
from proofs.unbounded.statements.axioms import AXIOMS, card, card_add, card_empty
from proofs.unbounded.statements.basics import best, length
from proofs.unbounded.theory.sets import card_nonnegative

_NEVER = all_of(A.has(x), ~A.has(x))


@pytest.fixture(autouse=True)
def _scratch(monkeypatch, tmp_path):
    monkeypatch.setattr(solvers, "EXPORTS", tmp_path)
    monkeypatch.setattr(solvers, "Z3_STEPS", 50_000)


def prove(fact):
    return verify([fact], AXIOMS, solvers.discharge)


def test_a_proof_by_induction_is_accepted_and_exported(tmp_path):
    assert prove(card_nonnegative) == 2
    assert {path.name for path in tmp_path.iterdir()} == {"card_nonnegative.base.smt2", "card_nonnegative.step.smt2"}


@pytest.mark.parametrize(
    "proof",
    [
        [],
        [have(card(A) <= 0)],
        Induction(A, a, base=[card_empty], step=[hypothesis(), card_add(x=a)]),
        Descent(card(A), [hypothesis()]),
    ],
)
def test_a_false_statement_is_refused(proof):
    with pytest.raises(ProofFailure, match="Z3 answers"):
        prove(theorem("false", then=card(A) <= 0, by=proof))


def test_induction_needs_its_base_and_descent_its_floor():
    with pytest.raises(ProofFailure, match="base"):
        prove(theorem("false", then=length(s) >= 1, by=Induction(s, a, base=[], step=[hypothesis()])))
    with pytest.raises(ProofFailure, match="Z3 answers sat"):
        prove(theorem("false", then=n < n, by=Descent(n, [hypothesis(n=n - 1)])))


@pytest.mark.parametrize(
    ("given", "proof"),
    [
        ([card(A) <= 0], []),
        ([], [hypothesis()]),
        ([], Induction(A, a, base=[hypothesis()], step=[])),
        ([], Induction(A, a, base=[], step=[hypothesis(A=A + a)])),
        ([], Induction(A, a, base=[], step=[hypothesis().forall(A)])),
        ([], Descent(card(A), [hypothesis(A=B).forall(A)])),
    ],
)
def test_a_goal_is_not_its_own_hypothesis(given, proof):
    with pytest.raises(ProofFailure, match="assumes its goal"):
        theorem("circular", given=given, then=card(A) <= 0, by=proof)


def test_new_letters_must_be_new():
    with pytest.raises(ProofFailure, match="new letter"):
        theorem("false", then=eq(n, 0), by=[obtain(n, eq(n, 0))])
    with pytest.raises(ProofFailure, match="new atom"):
        theorem("false", then=~A.has(a), by=Induction(A, a, base=[], step=[]))


def test_an_unproved_fact_is_refused():
    with pytest.raises(ProofFailure, match="not a fact"):
        theorem("false", then=FALSE, by=[FALSE])
    with pytest.raises(ProofFailure, match="no axiom, definition or theorem"):
        Fact(None, "forged", FALSE)
    with pytest.raises(ProofFailure, match="neither proved nor a listed axiom"):
        prove(theorem("false", then=FALSE, by=[axiom("card_empty", FALSE)]))
    with pytest.raises(ProofFailure, match="lemma: Z3 answers sat"):
        prove(theorem("false", then=FALSE, by=[theorem("lemma", then=FALSE, by=[])]))


def test_facts_cannot_form_a_cycle():
    proof = []
    first = theorem("first", then=FALSE, by=proof)
    proof.append(second := theorem("second", then=FALSE, by=[first]))
    with pytest.raises(AttributeError):
        first.uses = (second,)
    with pytest.raises((ValueError, TypeError)):
        replace(first, uses=(second,))
    with pytest.raises(ProofFailure, match="first: Z3 answers sat"):
        prove(second)


@pytest.mark.parametrize(
    ("definition", "reason"),
    [
        (lambda f, g: define("loose", [n], n + m), "no other free variable"),
        (lambda f, g: table("diagonal", [x], SET, [x], TRUE), "distinct parameters"),
        (lambda f, g: define("early", [s], f(s) + 1), "circular"),
        (lambda f, g: by_cases({f(NIL): 0, f(append(s, a)): f(append(s, a)) + 1}), "circular"),
        (lambda f, g: by_cases({f(NIL): f(NIL) + 1, f(append(s, a)): 0}), "circular"),
        (lambda f, g: by_cases({f(NIL): 0}), "each constructor"),
        (lambda f, g: by_cases({length(NIL): 1, length(append(s, a)): 1}), "only once"),
        (lambda f, g: by_levels(n, {g(n): (0, g(n) + 1)}), "circular"),
        (lambda f, g: by_levels(n, {g(n): (g(n - 1) + 1, 0)}), "circular"),
        (lambda f, g: by_levels(n, {g(n): (0, exists(n, g(n - 1) > 0))}), "circular"),
        (lambda f, g: unfold(card), "no definition"),
        (lambda f, g: script(Obligation("early", (), (), eq(f(s), 0))), "never defined"),
    ],
)
def test_a_definition_must_be_conservative(definition, reason):
    with pytest.raises(ProofFailure, match=reason):
        definition(declare("f", [s], INT), declare("g", [n], INT))


@pytest.mark.parametrize("sort", [BOOL, ATOM, INT, SET])
def test_lists_and_nodes_are_the_only_datatypes(sort):
    assert not any(hasattr(module, name) for module in (definitions, language) for name in ("datatype", "CONSTRUCTORS"))
    f, one = declare("f", [Var("v", sort)], INT), definitions.primitive("one", [], sort)
    with pytest.raises(ProofFailure, match="each constructor"):
        by_cases({f(one()): 1})


def test_a_symbol_cannot_be_given_equations():
    false = ((card(A) <= 4, TRUE),)
    with pytest.raises(TypeError):
        Symbol("q", (A,), BOOL, "opaque", false)


@pytest.mark.parametrize("field", ["kind", "equations", "params", "sort", "name"])
def test_a_symbol_cannot_be_changed(field):
    with pytest.raises(AttributeError):
        setattr(define("q", [A], card(A) <= 4, opaque=True), field, ())


@pytest.mark.parametrize(
    "use", [unfold, lambda q: script(Obligation("forged", (), (), q(A))), lambda q: define("r", [A], q(A))]
)
def test_a_symbol_made_by_hand_is_refused(use):
    with pytest.raises(ProofFailure, match="not made by a definition"):
        use(replace(define("q", [A], card(A) <= 4, opaque=True)))


@pytest.mark.parametrize(
    "use",
    [
        lambda t: theorem("false", then=A <= EMPTY + t, by=Induction(A, t, base=[], step=[hypothesis()])),
        lambda t: theorem("false", then=A <= EMPTY, by=Induction(A + t, a, base=[], step=[hypothesis()])),
        lambda t: obtain([t], A.has(t)),
        lambda t: theorem("false", then=FALSE, by=[Step((t,), A.has(t), ())]),
        lambda t: theorem("false", then=FALSE, by=[card_add.forall(t)]),
        lambda t: forall([t], A.has(t)),
        lambda t: Term("exists", (t, A.has(t)), BOOL),
        lambda t: declare("f", [t], INT),
        lambda t: Term("?x", (), ATOM),
    ],
)
def test_only_a_variable_can_be_bound(use):
    with pytest.raises(ProofFailure, match="not a variable"):
        use(best(w, B))


def test_substitution_captures_no_variable():
    unbounded = theorem("unbounded", then=exists(m, m > n), by=[])
    assert substitute(unbounded.statement, {n: m}).free == (m,)
    with pytest.raises(ProofFailure, match=r"^false: Z3 answers"):
        prove(theorem("false", then=FALSE, by=[unbounded(n=m)]))


def test_two_things_cannot_share_a_name():
    with pytest.raises(ProofFailure, match="one name"):
        script(Obligation("clash", (), (), forall(Var("n", SET), n > 0)))


@pytest.mark.parametrize(("limit", "solver"), [("Z3_STEPS", "Z3"), ("CVC5_STEPS", "cvc5")])
def test_unknown_is_no_success(monkeypatch, limit, solver):
    monkeypatch.setattr(solvers, limit, 1)
    with pytest.raises(ProofFailure, match=f"{solver} answers unknown"):
        prove(card_nonnegative)


@pytest.mark.parametrize(
    ("hypotheses", "goal", "reason"),
    [
        ((card(A) < 0,), eq(A, EMPTY), "no model"),
        ((), implies(_NEVER, card(A) < 0), "no model"),
        ((A.has(x),), implies(~A.has(x), card(A) < 0), "no model"),
        ((), forall(x, A.has(x), forall(B, ~A.has(x), card(B) < 0)), "no model"),
        ((), all_of(card(A) >= 0, implies(_NEVER, card(A) < 0)), "no model"),
        ((), TRUE, "no wrong variant"),
        ((A.has(x),), card(A) <= 0, "goal is false"),
    ],
)
def test_a_vacuous_obligation_is_refused(hypotheses, goal, reason):
    with pytest.raises(ProofFailure, match=reason):
        vacuity.check_not_vacuous(Obligation("vacuous", (), hypotheses, goal), worlds())


def test_a_smaller_depth_needs_a_counterexample(monkeypatch):
    monkeypatch.setattr(solvers, "Z3_STEPS", 1)
    monkeypatch.setattr(shallow, "depth_suffices", theorem("slack", given=[A.has(x)], then=card(A) >= 1, by=[]))
    with pytest.raises(ProofFailure, match="slack has no counterexample"):
        shallow.check_depth_is_needed()


def test_theorem_3_8_has_its_space_in_one_statement():
    clauses = {"representative", "gamma", "streamed", "length", "matroids_of", "path_bits", "bit_bound"}
    assert any(
        clauses <= {t.head.name for t in statement.formula.subterms() if isinstance(t.head, Symbol)}
        for statement in results.CLAIMS["theorem-3.8"].statements
    )


def test_roomy_branches_says_what_only_a_test_shows():
    assert "smaller set is not proved" in results.CLAIMS["roomy-branches"].caveat


def test_a_false_axiom_is_refused():
    with pytest.raises(ProofFailure, match="false of a real matchoid"):
        vacuity.check_axioms([axiom("small", card(A) <= 3)], worlds()[0])


def test_every_theorem_and_axiom_serves_a_registered_claim():
    assert {claim for check in checks(deep=False) for claim in check.claims} <= set(CLAIMS)
    used = list(closure([fact for claim in results.CLAIMS.values() for fact in results.facts_for(claim)]))
    assert [fact.name for fact in [*results.scripted_facts(), *AXIOMS] if fact not in used] == []
    names = [obligation.name for fact in used for obligation in fact.obligations]
    assert len(set(names)) == len(names)
