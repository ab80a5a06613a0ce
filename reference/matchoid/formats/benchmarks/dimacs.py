"""The reader of `dimacs`: `p KIND N M`, then `e U V [W]` for each edge."""

from collections.abc import Iterator

from matchoid.formats.named_graphs import independent_set_instance, matching_instance
from matchoid.formats.text.counts import cut_short, note_titles, numbered, parse_count, parse_index
from matchoid.formats.text.messages import Note, Within, counted, quote
from matchoid.formats.text.options import Options
from matchoid.formats.text.reading import line_at, lines
from matchoid.formats.text.weights import is_number, parse_weights
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.keywords import keyword
from matchoid.model.numbers import Number

_GEOMETRY = ("d", "v", "x")  # how a graph was generated; these lines say nothing about its edges
_FOREIGN = {"max": "a flow problem", "min": "a flow problem", "cnf": "a formula", "wcnf": "a formula"}
_PACE = ("tw", "td", "tdp", "ds", "cep", "tww", "vc")  # the kinds whose edges are a bare `U V`


def read_dimacs(text: str, options: Options, note: Note) -> Instance[str]:
    records = ((number, line.split()) for number, line in lines(text) if line[0] not in "cC#%")
    start, problem, n, m = _problem_line(records, note)
    sources, targets, cells, places, vertex_lines = [], [], [], [], []
    left: set[str] = set()
    for number, fields in records:
        with Within(f"line {number}"):
            if problem in _PACE and len(fields) == 2 and fields[0].isdigit():
                fields.insert(0, "e")
            kind = fields[0].lower()
            if (kind == "e" and len(fields) in (3, 4)) or (kind == "a" and len(fields) == 4):
                sources.append(parse_index(fields[1], n))
                targets.append(parse_index(fields[2], n))
                cells.append("".join(fields[3:]))
                places.append(number)
            elif kind == "n" and len(fields) == 3 and is_number(fields[2]):
                vertex_lines.append((number, parse_index(fields[1], n), fields[2]))
            elif kind == "n" and len(fields) == 2 and problem == "asn":
                left.add(parse_index(fields[1], n))
            elif problem in _FOREIGN:
                raise InputError(
                    f"this is {_FOREIGN[problem]} in DIMACS form ('p {problem}'), and no matching problem; "
                    "if it stands for one, write that as an edge list or as 'p asn'"
                )
            elif kind == "v" and len(fields) == 3 and options.independent_set:
                raise InputError("a 'v' line may hold a vertex weight or a position; write 'n V W', or remove it")
            elif kind not in _GEOMETRY:
                raise InputError(f"expected 'e U V [W]', 'n V W' or a comment, not {quote(' '.join(fields))}")
    last = line_at(text, len(text.rstrip()))
    _check_count(len(cells), m, start, last, note)
    for number, u, v in zip(places, sources, targets, strict=True) if left else ():
        if (u in left) == (v in left):
            raise InputError(f"line {number}: {u} and {v} are on one side of the assignment, by its 'n' lines")
    if options.bipartite and not set(sources).isdisjoint(targets) and not left:
        raise InputError(f"DIMACS numbers all vertices together, so {keyword('bipartite', True)} does not apply")
    if options.independent_set:
        with Within(f"line {start}"):
            vertices = numbered(n, len({*sources, *targets, *(v for _, v, _ in vertex_lines)}))
        if any(cells):
            note("the edge weights are left out: an independent set is weighed by its vertices")
        return independent_set_instance(
            _vertex_weights(vertex_lines, vertices, options.decimal, note), sources, targets, note
        )
    if 0 < len(bare := [number for number, cell in zip(places, cells, strict=True) if not cell]) < len(cells):
        if bare[-1] == last and not text.endswith("\n"):
            raise InputError(f"line {last}: the file ends before the weight of this edge, so it seems cut short")
        note(f"{counted(len(bare), 'edge')} without a weight, first on line {bare[0]}: such an edge weighs 1")
    if vertex_lines:
        note(
            f"{counted(len(vertex_lines), 'vertex weight')} left out: only {keyword('independent_set', True)} uses them"
        )
    if left:
        note("the costs of the assignment are taken as weights, so the heaviest is best, and it need not be perfect")
    weights = parse_weights([cell or "1" for cell in cells], places, options.decimal, note)
    return matching_instance(weights, sources, targets, note)


def _problem_line(records: Iterator[tuple[int, list[str]]], note: Note) -> tuple[int, str, int, int]:
    """Read up to `p KIND N M`, and return its line number, KIND, N and M."""
    titles: list[int] = []
    for number, fields in records:
        with Within(f"line {number}"):
            if fields[0].lower() in ("e", "n"):
                raise InputError("the line 'p KIND N M' must come before any edge or vertex")
            if fields[0].lower() == "p":
                if len(fields) < 4:
                    raise InputError(f"expected 'p KIND N M', not {quote(' '.join(fields))}")
                note_titles(titles, "the 'p' line", note)
                n, m = parse_count(fields[2], "the number of vertices"), parse_count(fields[3], "the number of edges")
                return number, fields[1].lower(), n, m
        titles.append(number)
    raise InputError(f"there is no line 'p KIND N M'; if this is not a DIMACS graph, give {keyword('format')}")


def _check_count(found: int, declared: int, start: int, last: int, note: Note) -> None:
    promise = f"line {start} declares {counted(declared, 'edge')}"
    if found < declared:
        twice = f"; if that line counts each edge twice, make it {found}" if 2 * found == declared else ""
        raise cut_short(last, found, promise, twice)
    if found > declared:
        note(f"{promise}, but there are {found}: all are read")


def _vertex_weights(
    given: list[tuple[int, str, str]], vertices: list[str], decimal: str | None, note: Note
) -> dict[str, Number]:
    values = parse_weights([cell for *_, cell in given], [number for number, *_ in given], decimal, note)
    weights: dict[str, Number] = {}
    for (number, v, _), weight in zip(given, values, strict=True):
        if weights.setdefault(v, weight) != weight:
            raise InputError(f"line {number}: vertex {v} already has another weight")
    if 0 < len(weights) < (n := len(vertices)):
        note(f"only {len(weights)} of the {n} vertices have a line 'n V W': the others weigh 1")
    return {v: weights.get(v, 1) for v in vertices}
