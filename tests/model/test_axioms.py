from collections import Counter

import pytest

from matchoid import InputError, UniformMatroid, check_axioms
from matchoid.exhaustive.matroids import TableMatroid, labelled_matroids


def test_every_family_of_subsets_of_four_elements():
    """The matroids are accepted, and each of the others has a witness that holds."""
    accepted, broken = set(), Counter()
    for table in range(2**16):
        oracle = TableMatroid((0, 1, 2, 3), table)
        if (violation := check_axioms(oracle)) is None:
            accepted.add(oracle)
            continue
        broken[violation.axiom] += 1
        A, B, independent = frozenset(violation.A), frozenset(violation.B), oracle.is_independent
        assert str(violation).startswith(violation.axiom)
        assert {
            "empty-set": not independent(frozenset()),
            "downward-closure": A < B and independent(B) and not independent(A),
            "augmentation": len(A) < len(B)
            and independent(A)
            and independent(B)
            and not any(independent(A | {e}) for e in B - A),
        }[violation.axiom]
    assert accepted == set(labelled_matroids(range(4)))
    assert broken["augmentation"] == 167 - 68  # Dedekind's number, less the empty family and the matroids


def test_a_large_oracle_is_checked_in_parts():
    with pytest.raises(InputError, match="at most 18"):
        check_axioms(UniformMatroid(range(40), 3))
    assert check_axioms(UniformMatroid(range(40), 3), range(8)) is None
