"""Algorithm 2 on a `jsonl` file of any length, in memory that does not grow with it."""

from collections.abc import Callable, Hashable, Iterator
from decimal import ROUND_FLOOR, Context, Decimal
from functools import cache
from itertools import chain, compress, islice
from typing import Any

from matchoid.algorithms.bounds import gamma
from matchoid.formats.guess import guess_format
from matchoid.formats.native.bulk import BulkLine, decode_in_bulk
from matchoid.formats.native.declarations import Declaration
from matchoid.formats.native.document import Element, Header
from matchoid.formats.native.json_files import element_line, header_line
from matchoid.formats.text.messages import Note, Within, no_note, notes_on, quote
from matchoid.formats.text.reading import FilePath, lines, read_pieces, rereadable, source_name
from matchoid.model.counters import Queries
from matchoid.model.errors import InputError
from matchoid.model.matchoid import FREE, Matchoid
from matchoid.model.numbers import exact, natural
from matchoid.solve.jobs import Kernel, reported_bound
from matchoid.solve.limit import Limit
from matchoid.solve.tuned.streaming import LazyStream


def stream_kernel(
    path: FilePath,
    k: int,
    limit: Limit,
    *,
    format: str | None = None,
    encoding: str | None = None,
    note: Note | None = None,
) -> tuple[Kernel[str], int] | None:
    """`kernel(load(path), "streaming-repset", k=k)` and the number of elements, or None if the file is not `jsonl`.

    A caller that would then `load` standard input or a pipe passes the path that `rereadable` gives. A repeated id is
    noticed only while the earlier element is kept, and names that look alike only among those kept at the end.
    """
    if format not in (None, "jsonl"):
        return None
    k, source = natural(k, "k"), source_name(path)
    tell = cache(notes_on(source, note))  # each note once, however often the file is read
    with rereadable(path) as file, Within(source):
        if format is None:
            top = "".join(text for _, text in islice(read_pieces(file, encoding, no_note), 3))
            if guess_format(file, top) != "jsonl":
                return None
        ell = 1
        while True:
            header, pieces = _split_header(read_pieces(file, encoding, tell))
            limit.begin(f"computing the streaming-repset kernel for ℓ = {ell}, k = {k}", "a smaller k")
            run = _Run(header, ell, k, limit)
            try:
                for number, text in pieces:
                    run.read(number, text)
            except _LargerEllError as larger:
                (ell,) = larger.args
            else:
                return run.finish(tell), run.count


def _split_header(pieces: Iterator[tuple[int, str]]) -> tuple[Header, Iterator[tuple[int, str]]]:
    for start, text in pieces:
        for number, line in lines(text):
            rest = "".join(text.split("\n", number)[number:])
            return header_line(start + number - 1, line), chain([(start + number, rest)], pieces)
    raise InputError("the file is empty")


class _LargerEllError(Exception):
    """An element is in more matroids than the run allows for, so what was discarded may have been needed."""


class _Run:
    """One pass for a given ℓ. The oracle knows only the kept elements and the arrival."""

    def __init__(self, header: Header, ell: int, k: int, limit: Limit) -> None:
        self.header, self.ell, self.k, self.limit = header, ell, k, limit
        self.count, self.queries, self.samples = 0, Queries(), _Samples(header)
        self.roles: dict[str, dict[str, Any]] = {}
        self.names: dict[str, list[str]] = {}
        M = Matchoid(ell, self.names.__getitem__, self._oracle, self._clones)
        self.stream = LazyStream(self.queries.count_independence(limit.watch(M)), k, limit)
        self.floor: int | Decimal = Decimal("-Infinity")

    def read(self, start: int, text: str) -> None:
        self.limit.check()
        every = text.split("\n")
        filled = list(filter(None, every))
        if (decoded := decode_in_bulk(self.header, text, filled)) is None or not self._roles_are_valid(*decoded):
            for number, line in lines(text):
                self._arrive(start + number - 1, line)
                self.count += 1
            return
        self._require_room(max((len(record.roles) for record in decoded[0]), default=0))
        self.count += len(filled)
        floor, kept = self.floor, self.roles
        for record, j in zip(decoded[0], compress(range(len(every)), every), strict=True):
            if record.weight > floor or str(record.id) in kept:
                self._admit(start + j, self._element(record))
                floor = self.floor

    def finish(self, note: Note) -> Kernel[str]:
        self.samples.check()
        members: dict[str, dict[str, Any]] = {}
        for e, roles in self.roles.items():
            for name, role in roles.items():
                members.setdefault(name, {})[e] = role
        self.header.note_lookalikes((), members, note)
        bound = reported_bound(gamma(self.ell, self.k), self.count)
        return Kernel(tuple(self.stream.R), bound, self.queries.independence, 0)

    def _roles_are_valid(self, records: list[BulkLine], unchecked: set[Declaration]) -> bool:
        """If not, the careful reader comes to the same fault and names its place."""
        try:
            for record in records if unchecked else ():
                for name, role in record.roles.items():
                    if (declaration := self.header.declaration(name)) in unchecked:
                        self.samples.add(name, str(record.id), declaration.role(role, name))
        except InputError:
            return False
        return True

    def _require_room(self, memberships: int) -> None:
        if memberships > self.ell:
            raise _LargerEllError(memberships)

    def _element(self, record: BulkLine) -> Element:
        """An element that the bulk decoder has vouched for, without its points."""
        roles = {name: self.header.declaration(name).role(role, name) for name, role in record.roles.items()}
        return Element(str(record.id), exact(record.weight, "the weight"), (), roles)

    def _arrive(self, number: int, line: str) -> None:
        element = element_line(self.header, number, line)
        self._require_room(len(element.roles))
        for name, role in element.roles.items():
            self.samples.add(name, element.id, role)
        self._admit(number, element)

    def _admit(self, number: int, element: Element) -> None:
        if element.id in self.roles:
            raise InputError(f"line {number}: the id {quote(element.id)} is repeated")
        e, before = element.id, self.stream.R
        self.roles[e], self.names[e] = dict(element.roles), self.header.in_order(element.roles)
        self.stream.arrive(e, element.weight)
        for dropped in [e] if self.stream.R is before else self.roles.keys() - self.stream.R.keys():
            del self.roles[dropped], self.names[dropped]
        if (floor := self.stream.floor) is None:
            self.floor = Decimal("-Infinity")
        elif isinstance(floor, int):
            self.floor = floor
        else:  # a Decimal is slow to compare with a Fraction
            self.floor = Context(prec=60, rounding=ROUND_FLOOR).divide(floor.numerator, floor.denominator)

    def _clones(self, name: Any) -> Callable[[str], Hashable] | None:
        if name is FREE or (label := self.header.declaration(name).label) is None:
            return None
        return lambda e: label(self.roles[e][name])

    def _oracle(self, name: Any, subset: frozenset[str]) -> bool:
        try:
            return self.header.declaration(name).is_independent({e: self.roles[e][name] for e in subset})
        except InputError:
            self.samples.check(name)  # the same fault, as `load` words it
            raise


class _Samples:
    """The first member of each kind in each matroid, which is enough to find roles that do not fit together."""

    def __init__(self, header: Header) -> None:
        self._header = header
        self._first: dict[str, dict[Hashable, tuple[str, Any]]] = {name: {} for name in header.matroids}

    def add(self, name: str, e: str, role: Any) -> None:
        if kind := self._header.declaration(name).kind:
            self._first.setdefault(name, {}).setdefault(kind(e, role), (e, role))

    def check(self, only: str | None = None) -> None:
        for name in self._header.in_order(self._first) if only is None else [only]:
            self._header.build(name, dict(self._first[name].values()))
