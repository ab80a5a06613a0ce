"""How a script takes on a statement."""

from proofs.unbounded.logic.kernel import Descent, Fact, Induction, Script, theorem
from proofs.unbounded.statements.form import Statement


def proves(statement: Statement, by: Script | Induction | Descent) -> Fact:
    return theorem(statement.name, given=statement.given, then=statement.then, by=by)
