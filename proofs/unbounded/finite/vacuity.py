"""No obligation is vacuous: in a real matchoid its hypotheses hold, and a wrong variant of it fails."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from random import Random
from typing import Any

from proofs.evidence import ProofFailure
from proofs.unbounded.finite.evaluation import Interpretation, pinned
from proofs.unbounded.logic.kernel import Fact, Obligation
from proofs.unbounded.logic.language import STORE
from proofs.unbounded.logic.terms import BOOL, INT, REAL, Term, Var, substitute

Model = tuple[Interpretation, dict[Var, Any]]

EMPTY_BASES: frozenset[str] = frozenset(
    f"{name}.base"
    for name in (
        "best_exists",
        "settled",
        "lemma_4_3_3",
        "petals_are_apart",
        "discarded_has_a_stand_in",
        "enough_is_enough",
        "always_linked",
        "stored_in_one_node",
        "siblings_differ",
        "sets_are_numbered",
    )
)
"""Base cases in which the statement's hypotheses cannot hold. The step of each must still have a model of them."""

HINTS: Mapping[str, Mapping[str, Any]] = {
    "siblings_differ": {"z": 3, "nu": ("root", 2), "r": 0},
    "mixed_count": {"z": 1, "F": (True, True, False, False), "H": (True,) * 4},
}
"""Values for some letters of the lemmas whose models are too rare for the search to meet."""


def check_axioms(axioms: Sequence[Fact], world: Interpretation) -> None:
    """Each axiom holds for all values that the world gives its variables."""
    for fact in axioms:
        holds = world.function(fact.statement)
        if not all(holds(*values) for values in product(*(world.domains[v.sort] for v in fact.statement.free))):
            raise ProofFailure(f"the axiom {fact.name} is false of a real matchoid")


def find(
    formulas: Sequence[Term], worlds: Sequence[Interpretation], patience: int, hints: Mapping[str, Any] | None = None
) -> Model | None:
    """Values that make all the formulas true. A seeded search, ever wider, tries `patience` values at each width."""
    random = Random(0)
    for width, world in product((2, 5, 16, 400), worlds):
        for values in islice(_attempts(formulas, world, width, random, hints or {}), min(patience, width * 100)):
            if values is not None:
                return world, values
    return None


def _attempts(
    formulas: Sequence[Term], world: Interpretation, width: int, random: Random, hints: Mapping[str, Any]
) -> Iterator[dict[Var, Any] | None]:
    """Backtracking, which tests a formula as soon as its variables have values. Yields None at each dead end."""
    letters: list[Var] = []
    computed: dict[Var, Term] = {}
    for formula in formulas:
        new = [v for v in formula.free if v not in letters]
        own = {v: t for v in new if (t := pinned(v, formula)) is not None}
        own = {v: t for v, t in own.items() if own.keys().isdisjoint(t.free)}
        letters += [*(v for v in new if v not in own), *own]
        computed |= own
    tests: list[list[Any]] = [[] for _ in range(len(letters) + 1)]
    for formula in formulas:
        places = [letters.index(v) for v in formula.free]
        tests[max(places, default=-1) + 1].append((world.function(formula), places))

    def extend(values: tuple[Any, ...]) -> Iterator[dict[Var, Any] | None]:
        if not all(holds(*(values[place] for place in places)) for holds, places in tests[len(values)]):
            yield None
        elif len(values) == len(letters):
            yield dict(zip(letters, values, strict=True))
        elif (v := letters[len(values)]) in computed:
            yield from extend((*values, world.value(computed[v], dict(zip(letters, values, strict=False)))))
        elif v.name in hints:
            yield from extend((*values, hints[v.name]))
        else:
            domain = world.domains[v.sort][: 4 * width]  # the simplest values come first
            for value in random.sample(domain, min(width, len(domain))):
                yield from extend((*values, value))

    while True:
        yield from extend(())
        if all(len(world.domains[v.sort]) <= width for v in letters):
            return


def _stronger(goal: Term) -> Iterator[Term]:
    """The goal with one premise or alternative less, with < for ≤ or =, or with one branch of a case for both."""
    if goal.head in ("=>", "or"):
        yield from goal.args[1:] if goal.head == "=>" else goal.args
    elif goal.head in ("<=", "=") and goal.args[0].sort in (INT, REAL):
        yield goal.args[0] < goal.args[1]
    elif goal.head == "=" and goal.args[0].sort == BOOL:
        yield from goal.args
    elif goal.head == "=" and goal.args[1].head == "ite":
        yield Term("=", (goal.args[0], goal.args[1].args[1]), BOOL)
    if goal.head in ("and", "=>", "forall", "exists"):
        for place in range(goal.head != "and", len(goal.args)):
            for part in _stronger(goal.args[place]):
                yield Term(goal.head, (*goal.args[:place], part, *goal.args[place + 1 :]), BOOL)


def _confusions(goal: Term) -> Iterator[Term]:
    """The goal with a new letter in one place where it has a term."""
    if goal.sort not in (BOOL, STORE):
        yield Var("other", goal.sort)
    for place in range(goal.bound is not None, len(goal.args)):
        for part in _confusions(goal.args[place]):
            yield Term(goal.head, (*goal.args[:place], part, *goal.args[place + 1 :]), goal.sort)


def _denied(goal: Term) -> list[Term]:
    if goal.head != "=>":
        return [~goal]
    premise, conclusion = goal.args
    return [*(premise.args if premise.head == "and" else [premise]), ~conclusion]


def wrong_variants(obligation: Obligation) -> Iterator[list[Term]]:
    """For each variant, the formulas that a counterexample makes true. None merely denies the goal."""
    hypotheses, goal = obligation.hypotheses, obligation.goal
    for stronger in _stronger(goal):
        yield [*hypotheses, *_denied(stronger)]
    for count in reversed(range(len(hypotheses))):
        yield [*hypotheses[:count], ~goal]
    for confused in _confusions(goal):
        yield [*hypotheses, ~confused]


def _premises(goal: Term, depth: int = 0) -> Iterator[tuple[Term, ...]]:
    """What each conclusion of the goal assumes, through "for all", "implies" and "and". Bound letters are renamed."""
    if goal.head == "forall" and isinstance(bound := goal.bound, Var):
        yield from _premises(substitute(goal.args[1], {bound: Var(f"opened_{depth}", bound.sort)}), depth + 1)
    elif goal.head == "=>":
        premise, conclusion = goal.args
        for rest in _premises(conclusion, depth):
            yield (*(premise.args if premise.head == "and" else [premise]), *rest)
    elif goal.head == "and":
        for part in goal.args:
            yield from _premises(part, depth)
    else:
        yield ()


def check_not_vacuous(obligation: Obligation, worlds: Sequence[Interpretation]) -> None:
    """The cited instances and the goal are evaluated in the model too, which tests the kernel and the export."""
    hints = HINTS.get(obligation.name.partition(".")[0])
    for premises in [()] if obligation.name in EMPTY_BASES else dict.fromkeys(_premises(obligation.goal)):
        if (model := find([*obligation.hypotheses, *premises], worlds, 40_000, hints)) is None:
            raise ProofFailure(f"{obligation.name}: no model of its hypotheses and its goal's premises was found")
        world, values = model
        for name, formula in (*obligation.cited, ("goal", obligation.goal)):
            values = {v: world.domains[v.sort][0] for v in formula.free} | values
            if not world.value(formula, values):
                raise ProofFailure(f"{obligation.name}: the {name} is false in a model of its hypotheses")
    if not any(find(wrong, worlds, tries, hints) for tries in (50, 5_000) for wrong in wrong_variants(obligation)):
        raise ProofFailure(f"{obligation.name}: no wrong variant of it was refuted")
