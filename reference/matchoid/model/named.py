"""Five classical matroids. Vámos and non-Pappus have no linear representation over any field."""

from itertools import combinations

from matchoid.model.families import ExplicitMatroid

_FANO_LINES = ("abd", "bce", "cdf", "deg", "aef", "bfg", "acg")
_PAPPUS_LINES = ("abc", "def", "aeg", "bdg", "afh", "cdh", "bfi", "cei", "ghi")


def fano() -> ExplicitMatroid[str]:
    """The projective plane of order 2, linear only in characteristic 2."""
    return _sparse_paving("abcdefg", _FANO_LINES)


def non_fano() -> ExplicitMatroid[str]:
    """The Fano plane less one line, linear in every characteristic but 2."""
    return _sparse_paving("abcdefg", _FANO_LINES[:-1])


def pappus() -> ExplicitMatroid[str]:
    """The nine points and nine lines of Pappus's theorem."""
    return _sparse_paving("abcdefghi", _PAPPUS_LINES)


def non_pappus() -> ExplicitMatroid[str]:
    """The Pappus configuration less the line that the theorem forces in every field."""
    return _sparse_paving("abcdefghi", _PAPPUS_LINES[:-1])


def vamos() -> ExplicitMatroid[str]:
    """Four pairs in rank 4, where five of the six unions of two pairs are planes."""
    return _sparse_paving("abcdefgh", ("abcd", "abef", "abgh", "cdef", "cdgh"))


def _sparse_paving(elements: str, nonbases: tuple[str, ...]) -> ExplicitMatroid[str]:
    candidates = combinations(elements, len(nonbases[0]))
    return ExplicitMatroid(elements, (basis for basis in candidates if "".join(basis) not in nonbases))
