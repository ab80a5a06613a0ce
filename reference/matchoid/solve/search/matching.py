"""Pieces of rank 1, with no element in more than two, as the vertices of a graph."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count

from matchoid.certificates.proof import AtMostK, Rank, Rule, Sum
from matchoid.model.elements import E
from matchoid.solve.limit import Limit
from matchoid.solve.search.blossom import Matcher
from matchoid.solve.search.duals import Solved, homes_of
from matchoid.solve.search.pieces import Piece


def heaviest_matching(pieces: Sequence[Piece[E]], w: Mapping[E, int], k: int | None, limit: Limit) -> Solved[E]:
    """The elements are the keys of w, heaviest first. One that is in fewer than two pieces gets ends of its own."""
    spare = count(len(pieces))
    ends = {e: tuple(homes + [next(spare) for _ in range(2 - len(homes))]) for e, homes in homes_of(pieces, w).items()}
    n, heaviest = next(spare), {pair: e for e, pair in reversed(ends.items())}
    components = connected_components(n, list(heaviest))
    most = sum(len(component) // 2 for component in components)
    k_binds = k is not None and k < most
    matcher = Matcher(n, [(u, v, w[e]) for (u, v), e in heaviest.items()])
    # Stopping at a matching that cannot grow saves hundreds of nested odd sets: each component is one instead.
    matcher.run(k if k is not None and k_binds else most, limit.check)
    root_y, y = matcher.end - matcher.now, list(map(matcher.y, range(n)))

    odd_sets = list(_odd_sets(matcher))
    if root_y and not k_binds:
        odd_sets += ((component, 2 * root_y) for component in components)
    lightest = root_y if k_binds else 0  # up to this weight, the price of a place among the k pays for an edge
    rows: list[Rule[E]] = []
    multipliers: list[int] = []
    star_row: dict[int, int] = {}
    stars: dict[int, dict[E, int]] = {v: {} for v in range(n) if y[v] > root_y}
    stars.update((v, {}) for vertices, _ in odd_sets for v in vertices)
    for e in (e for e in w if w[e] > lightest):
        for v in filter(stars.__contains__, ends[e]):
            stars[v][e] = 1
    for v, star in stars.items():
        if star and (v < len(pieces) or ends[next(iter(star))][0] < len(pieces)):
            first = next(iter(star))
            star_row[v] = len(rows)
            rows.append(Rank(pieces[v if v < len(pieces) else ends[first][0]].matroid, [first], star))
            multipliers.append(y[v] - root_y)
    for vertices, z in odd_sets:
        rows.append(Sum([(star_row[v], 1) for v in vertices if v in star_row], 2))
        multipliers.append(z)
    if k_binds:
        rows.append(AtMostK())
        multipliers.append(2 * root_y)
    best = [e for (u, v), e in heaviest.items() if matcher.mate[u] == v]
    return Solved(best, [e for e, (u, v) in ends.items() if y[u] + y[v] <= 2 * w[e]], rows, multipliers, 2)


def _odd_sets(matcher: Matcher) -> Iterator[tuple[Sequence[int], int]]:
    blossoms = matcher.outermost()
    for B in blossoms:
        blossoms += (child for child in B.children if child.children)
        if z := matcher.z(B):
            yield B.vertices, z


def connected_components(n: int, edges: Sequence[Sequence[int]]) -> list[list[int]]:
    """Those that have an edge."""
    near: list[list[int]] = [[] for _ in range(n)]
    for u, v in edges:
        near[u].append(v)
        near[v].append(u)
    components, seen = [], [False] * n
    for start in range(n):
        if near[start] and not seen[start]:
            seen[start], component = True, [start]
            for u in component:
                for v in near[u]:
                    if not seen[v]:
                        seen[v] = True
                        component.append(v)
            components.append(component)
    return components
