"""Edmonds's primal-dual algorithm for the heaviest matching, on integers, with its duals.

Each vertex has a dual y and each blossom a dual z. For every edge, the y of its ends and the z of the blossoms around
it add up to twice its weight or more, and to exactly that in the matching. Each unmatched vertex is the root of a tree
of such tight edges. As time passes, y falls at outer vertices and rises at inner ones, and a heap holds the moments at
which an edge becomes tight or a z reaches 0. All roots have the same y, so each matching is the best of its size.
"""

from collections.abc import Callable, Iterator, Sequence
from heapq import heapify, heappop, heappush
from typing import TypeAlias

Link: TypeAlias = tuple[int, int]
OUTER, APART, INNER = -1, 0, 1  # each is also the rate at which y changes
_MEET, _GROW, _OPEN = range(3)
_NONE = -1


class Blossom:
    """A vertex, or an odd cycle of blossoms that starts with the one that holds the base.

    `links[j]` leads from child j to the next, and those at odd positions are matched.
    """

    __slots__ = ("base", "children", "label", "links", "parent", "root", "up", "vertices", "z")

    def __init__(self, base: int, children: list["Blossom"], links: list[Link]) -> None:
        self.base, self.children, self.links = base, children, links
        self.vertices: list[int] = [v for child in children for v in child.vertices] or [base]
        self.parent: Blossom | None = None
        self.label, self.root, self.z = APART, _NONE, 0  # z is as it would have been at time 0, like y
        self.up: Link = (_NONE, _NONE)  # of an inner blossom: the edge to its parent in the tree


class Matcher:
    """The vertices are 0 to n − 1, and the weights are positive."""

    def __init__(self, n: int, edges: Sequence[tuple[int, int, int]]) -> None:
        self.now, self.end = 0, max((w for *_, w in edges), default=0)
        self.mate, self._y, self._rate = [_NONE] * n, [self.end] * n, [OUTER] * n
        self._single = [Blossom(v, [], []) for v in range(n)]
        self._top = list(self._single)
        self._trees = [[B] for B in self._single]
        for B in self._single:
            B.label, B.root = OUTER, B.base
        self._near: list[list[tuple[int, int]]] = [[] for _ in range(n)]
        for u, v, w in edges:
            self._near[u].append((v, 2 * w))
            self._near[v].append((u, 2 * w))
        self._events = [(self.end - w, _MEET, u, v, 2 * w) for u, v, w in edges]
        heapify(self._events)

    def run(self, k: int, tick: Callable[[], None]) -> None:
        """Go on until there are k edges, or the roots' y is 0."""
        top, rate = self._top, self._rate
        while k and self._events and self._events[0][0] < self.end:
            self.now, kind, u, v, w = heappop(self._events)
            if kind == _OPEN:
                if rate[u] == INNER and top[u].children and self.z(top[u]) == 0:
                    self._open(top[u])
            elif rate[u] == OUTER and rate[v] != INNER and top[u] is not top[v] and self.y(u) + self.y(v) == w:
                tick()
                if rate[v] == APART:
                    self._attach(top[v], INNER, top[u].root, (v, u))
                    self._attach(top[self.mate[top[v].base]], OUTER, top[u].root)
                elif top[u].root == top[v].root:
                    self._shrink(u, v)
                else:
                    self._augment(u, v)
                    k -= 1
        if k:
            self.now = self.end

    def y(self, v: int) -> int:
        return self._y[v] + self._rate[v] * self.now

    def z(self, B: Blossom) -> int:
        return B.z - 2 * B.label * self.now

    def outermost(self) -> list[Blossom]:
        return [B for B in dict.fromkeys(self._top) if B.children]

    def _label(self, B: Blossom, label: int, root: int) -> None:
        B.z, B.label, B.root = self.z(B) + 2 * label * self.now, label, root

    def _move(self, vertices: Sequence[int], rate: int) -> None:
        for v in vertices:
            self._y[v] += (self._rate[v] - rate) * self.now
            self._rate[v] = rate

    def _attach(self, B: Blossom, label: int, root: int, up: Link = (_NONE, _NONE)) -> None:
        self._label(B, label, root)
        self._move(B.vertices, label)
        self._trees[root].append(B)
        B.up = up
        if label == OUTER:
            self._scan(B.vertices)
        elif B.children:
            heappush(self._events, (self.now + self.z(B) // 2, _OPEN, B.base, B.base, 0))

    def _detach(self, blossoms: Sequence[Blossom]) -> None:
        for B in blossoms:
            self._label(B, APART, _NONE)
            self._move(B.vertices, APART)
        y, rate = self._y, self._rate
        for v in (v for B in blossoms for v in B.vertices):
            for u, w in self._near[v]:
                if rate[u] == OUTER and (due := y[u] + y[v] - w) < self.end:
                    heappush(self._events, (due, _GROW, u, v, w))

    def _scan(self, outer: Sequence[int]) -> None:
        """Note when the edges of these vertices will be tight. An event that no longer holds by then is passed over."""
        y, rate, top = self._y, self._rate, self._top
        for u in outer:
            for v, w in self._near[u]:
                if rate[v] == APART:
                    if (due := y[u] + y[v] - w) < self.end:
                        heappush(self._events, (due, _GROW, u, v, w))
                elif rate[v] == OUTER and top[v] is not top[u] and (due := (y[u] + y[v] - w) // 2) < self.end:
                    heappush(self._events, (due, _MEET, u, v, w))

    def _to_root(self, v: int) -> Iterator[tuple[Blossom, Link]]:
        while v != _NONE:
            B = self._top[v]
            yield B, (link := B.up if B.label == INNER else (B.base, self.mate[B.base]))
            v = link[1]

    def _shrink(self, u: int, v: int) -> None:
        down, up = list(self._to_root(u)), list(self._to_root(v))
        while down and up and down[-1][0] is up[-1][0]:
            first = down.pop()[0]
            up.pop()
        down.reverse()
        children = [first, *(B for B, _ in down + up)]
        cycle = Blossom(first.base, children, [*((b, a) for _, (a, b) in down), (u, v), *(link for _, link in up)])
        self._label(cycle, OUTER, first.root)
        self._trees[cycle.root].append(cycle)
        turned = [x for B in children if B.label == INNER for x in B.vertices]
        for B in children:
            self._label(B, APART, _NONE)
            B.parent = cycle
        for x in cycle.vertices:
            self._top[x] = cycle
        self._move(turned, OUTER)
        self._scan(turned)

    def _open(self, B: Blossom) -> None:
        """Replace an inner blossom in its tree by the even way round it, from where the tree enters to the base."""
        for child in B.children:
            child.parent = None
            for v in child.vertices:
                self._top[v] = child
        j = B.children.index(self._top[B.up[0]])
        if j % 2:
            way, ups = [*B.children[j:], B.children[0]], [(b, a) for a, b in B.links[j:]]
        else:
            way, ups = B.children[j::-1], B.links[:j][::-1]
        on_way = set(way)
        self._detach([child for child in B.children if child not in on_way])
        for step, (child, up) in enumerate(zip(way, [B.up, *ups], strict=True)):
            self._attach(child, OUTER if step % 2 else INNER, B.root, up)
        B.root = _NONE

    def _augment(self, u: int, v: int) -> None:
        roots, ups = (self._top[u].root, self._top[v].root), [*self._to_root(u), *self._to_root(v)]
        for a, b in [(u, v), *(link for B, link in ups if B.label == INNER)]:
            self._rebase(self._top[a], a)
            self._rebase(self._top[b], b)
            self.mate[a], self.mate[b] = b, a
        self._detach([B for root in roots for B in self._trees[root] if B.root == root])
        for root in roots:
            self._trees[root].clear()

    def _rebase(self, outermost: Blossom, base: int) -> None:
        """Change the matching inside a blossom so that it leaves out this vertex."""
        todo = [(outermost, base)]
        while todo:
            last, v = todo.pop()
            child = self._single[v]
            while child is not last and (B := child.parent):
                j = B.children.index(child)
                B.base, B.children, B.links = v, B.children[j:] + B.children[:j], B.links[j:] + B.links[:j]
                for j in range(1, len(B.links), 2):
                    a, b = B.links[j]
                    if self.mate[a] != b:
                        self.mate[a], self.mate[b] = b, a
                        todo += [(B.children[j], a), (B.children[j + 1], b)]
                child = B
