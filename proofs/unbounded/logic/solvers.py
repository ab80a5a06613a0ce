"""Z3 and cvc5. Each reads the same text afresh, under a limit on its steps and not on time."""

from pathlib import Path

import cvc5  # type: ignore[import-untyped]
import z3  # type: ignore[import-untyped]

from proofs.evidence import ProofFailure
from proofs.unbounded.logic.kernel import Obligation
from proofs.unbounded.logic.smtlib import script

EXPORTS = Path(__file__).parents[3] / "build" / "smt"
Z3_STEPS, CVC5_STEPS = 3_000_000, 600_000


def ask_z3(text: str) -> str:
    """sat, unsat or unknown."""
    solver = z3.SimpleSolver(ctx=z3.Context())
    solver.set("rlimit", Z3_STEPS)
    solver.from_string(text)
    return str(solver.check())


def ask_cvc5(text: str) -> str:
    """All that the script prints, which for one `check-sat` is sat, unsat or unknown with a reason."""
    solver = cvc5.Solver(cvc5.TermManager())
    for option, value in {"rlimit": str(CVC5_STEPS), "enum-inst": "true", "produce-models": "true"}.items():
        solver.setOption(option, value)
    parser = cvc5.InputParser(solver)
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, text, "obligation")
    output = ""
    while not (command := parser.nextCommand()).isNull():
        output += command.invoke(solver, parser.getSymbolManager())
    return output.strip()


def export(name: str, text: str) -> None:
    EXPORTS.mkdir(parents=True, exist_ok=True)
    (EXPORTS / name).write_text(text, encoding="utf-8")


def expect(wanted: str, obligation: Obligation) -> None:
    """Export the obligation, and raise unless both solvers give this answer."""
    text = script(obligation)
    export(f"{obligation.name}.smt2", text)
    for solver, ask in (("Z3", ask_z3), ("cvc5", ask_cvc5)):
        if (answer := ask(text)) != wanted:
            raise ProofFailure(f"{obligation.name}: {solver} answers {answer}, not {wanted}")


def discharge(obligation: Obligation) -> None:
    expect("unsat", obligation)
