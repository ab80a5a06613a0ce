"""What checking a proof would take, counted beforehand, since a short file can ask for vast sums."""

from matchoid.certificates.problem import Problem
from matchoid.certificates.proof import Cover, Leaf, Proof, Rank, Sum
from matchoid.model.elements import E
from matchoid.model.errors import InputError
from matchoid.model.keywords import keyword
from matchoid.solve.limit import DEFAULT_SECONDS

STEPS_A_SECOND = 20_000_000
STORED_A_SECOND = 400_000
_WORD = 256  # bits: up to this length a number costs about the same


def require_affordable(P: Problem[E], proof: Proof[E], seconds: float) -> None:
    """A step is one product of short numbers. A work limit below the default refuses no more than that does."""
    seconds, variables = max(seconds, DEFAULT_SECONDS), len(P.X) + len(P.holders)
    shapes: list[tuple[int, int]] = []  # of each row: the most entries that it has, and the most bits in one
    unit = _words(proof.unit.numerator.bit_length() + proof.unit.denominator.bit_length())
    steps = stored = variables * unit
    room = 0  # for a sum while it is made
    for step in (*proof.rows, *proof.tree):
        match step:
            case Sum(terms, divisor) | Leaf(terms, divisor):
                used = [(*shapes[j], m.bit_length()) for j, m in terms if j < len(shapes)]
                steps += sum((size + 4) * _words(bits) * _words(m) for size, bits, m in used)
                size = min(variables, sum(size for size, *_ in used))
                bits = max((bits + m for _, bits, m in used), default=0) + len(used).bit_length()
                d, room = divisor.bit_length(), size * _words(bits)
                if isinstance(step, Leaf):
                    steps += variables * (unit * _words(d) + _words(bits))
                else:
                    steps += size * _words(bits) * _words(d)
                    shapes.append((size, max(bits - d + 1, 1)))
                    stored += (size + 1) * _words(shapes[-1][1])
            case Rank(_, basis, c):
                steps += len(basis) * len(set(c.values()))
                shapes.append((len(c), max(c.values(), default=0).bit_length() + len(c).bit_length()))
            case _ if len(shapes) < len(proof.rows):
                size = len(P.holders.get(step.point, ())) + 1 if isinstance(step, Cover) else variables
                shapes.append((size, max(P.k or 1, P.z or 1).bit_length()))
                stored += size
        if steps > seconds * STEPS_A_SECOND or stored + room > seconds * STORED_A_SECOND:
            raise InputError(
                f"the certificate is too vast to check within a work limit of {seconds:g} s; "
                f"if it is meant to be, raise {keyword('work_limit')}"
            )


def _words(bits: int) -> int:
    return 1 + bits // _WORD
