"""An unknown matchoid: one Boolean for each small set in each matroid, tied together by the matroid axioms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from matchoid.model.elements import subsets
from matchoid.model.matchoid import Index, Matchoid
from proofs.symbolic.paths import Path
from proofs.symbolic.solver import Formula, all_of, any_of, boolean, constant, implies, negation
from proofs.symbolic.theory import Question, World


@dataclass(frozen=True)
class Shape:
    """A class of ℓ-matchoids on X, which is the n elements of T.

    With no `matroids`, there are ℓ matroids and each has all of X. Otherwise there are at most so many, and each
    element is in any ℓ or fewer of them.
    """

    ell: int
    k: int
    n: int
    matroids: int | None = None
    loops: bool = True

    def describe(self) -> str:
        if self.matroids is None:
            kind = f"every list of {self.ell} matroids on X" if self.ell > 1 else "every matroid on X"
        else:
            kind = f"every ℓ-matchoid of at most {self.matroids} matroids on X, elements in no matroid included"
        loops = "loops included" if self.loops else "without loops"
        return f"(ℓ,k,n) = ({self.ell},{self.k},{self.n}): {kind}, {loops}"

    @property
    def name(self) -> str:
        return f"{self.ell}-{self.k}-{self.n}" + (f"-of-{self.matroids}" if self.matroids else "")


class UnknownMatchoid:
    """Any matchoid of a shape, on the elements 0, 1, 2, ...

    Only sets of up to (k−1)ℓ + 1 elements have a Boolean, and the code raises KeyError if it asks about a larger one or
    about an element outside T. Each M_i is given on X and used on X_i: every matroid on X_i is such a restriction.
    """

    def __init__(self, shape: Shape) -> None:
        self.shape, self.ell, self.k, self.world = shape, shape.ell, shape.k, World()
        self.T = tuple(range(shape.n))
        self.indices = range(shape.matroids or shape.ell)
        self.largest = (self.k - 1) * self.ell + 1
        self.independent = {
            (i, S): boolean(f"independent{i}{sorted(S)}") for i in self.indices for S in self._small_sets(self.T)
        }
        self.member = {
            (i, e): boolean(f"X{i} has {e}") if shape.matroids else constant(True) for i in self.indices for e in self.T
        }
        groundsets = self.world.part(all_of(self._membership_axioms()))
        self._is_member = {key: groundsets.question(formula) for key, formula in self.member.items()}
        self._is_independent: dict[tuple[Index, frozenset[int]], Question] = {}
        for i in self.indices:
            on_T = self.world.part(all_of(self._matroid_axioms(i, self.T)))
            self._is_independent |= {(i, S): on_T.question(self.independent[i, S]) for S in self._small_sets(self.T)}

    def on(self, path: Path) -> Matchoid[int]:
        """What the real code is given."""
        memberships = {e: [i for i in self.indices if path.decide(self._is_member[i, e])] for e in self.T}
        return Matchoid(self.ell, memberships.__getitem__, lambda i, S: path.decide(self._is_independent[i, S]))

    def _small_sets(self, elements: Sequence[int]) -> Iterator[frozenset[int]]:
        return map(frozenset, subsets(elements, self.largest))

    def _matroid_axioms(self, i: int, elements: Sequence[int]) -> Iterator[Formula]:
        """The empty set, subsets, and augmentation of A + a from A + b + c, from which all augmentation follows."""
        independent = {S: self.independent[i, S] for S in self._small_sets(elements)}
        for S in independent:
            if len(S) <= (0 if self.shape.loops else 1):
                yield independent[S]
            yield from (implies([independent[S]], [independent[S - {e}]]) for e in sorted(S))
            for b, c in combinations(sorted(S), 2):
                for smaller in (S - {b, c} | {a} for a in elements if a not in S):
                    yield implies([independent[S], independent[smaller]], (independent[smaller | {e}] for e in (b, c)))

    def _membership_axioms(self) -> Iterator[Formula]:
        """At most ℓ matroids an element. They are numbered in the dictionary order of their ground sets."""
        for e in self.T:
            for too_many in combinations(self.indices, self.ell + 1):
                yield any_of(negation(self.member[i, e]) for i in too_many)
            for i, j in pairwise(self.indices):
                same_so_far = (self.member[i, a] == self.member[j, a] for a in range(e))
                yield implies([*same_so_far, self.member[j, e]], [self.member[i, e]])
