"""Algorithm 4: the colorings, and the representative set of each set of colors."""

from collections.abc import Iterator
from typing import NamedTuple

from matchoid.algorithms import bounds
from matchoid.algorithms.color_coding import Coloring, Colors, color_rep_sets, heaviest_of_each_color
from matchoid.explain.story import Measure, Question, Story, braces
from matchoid.formats.native.exact_json import format_number
from matchoid.model.coverage import Coverage
from matchoid.solve.kernels import Kernels
from matchoid.solve.tuned.repset import lazy_rep_set

_MOST_POINTS = 120


class Run(NamedTuple):
    """One coloring: the points of each color, and for each set C of colors R_C with its weights w_C."""

    number: int
    classes: list[tuple[int, list[str]]]
    sets: list[tuple[list[int], list[tuple[str, str]]]]


def tell(question: Question) -> Story:
    instance, task, limit = question.instance, question.task, question.limit
    kernels, c, X = Kernels(instance, limit), instance.coverage, instance.elements
    z, colorings, most = kernels.coloring_plan(task)
    runs, homes, rows = [], dict[str, str](), 0
    first_sets: dict[Colors, tuple[str, ...]] = {}
    for number, h in enumerate(map(limit.watch_coloring, colorings), start=1):
        R = color_rep_sets(kernels.M, c, z, h, X, lambda M, w, k, T: lazy_rep_set(M, w, k, T, limit))
        first_sets = first_sets or R
        order = sorted(R, key=lambda C: (len(C), sorted(C)))
        for C in [*order[1:], *order[:1]]:
            for e in R[C]:
                if e not in homes:
                    colors, w_C = braces(sorted(C), 16), _w(c, h, C, e)
                    homes[e] = f"kept: it is in R_C for C = {colors} of coloring {number}, at w_C = {w_C}."
        if rows < question.room:
            sets = [(sorted(C), [(e, _w(c, h, C, e)) for e in R[C]]) for C in order[: question.room]]
            runs.append(Run(number, _classes(c, h), sets))
            rows += len(R) + 4

    def fate(e: str) -> str:
        if z == 0 or instance.matchoid.is_loop(e):
            return "dropped: no solution can use it."
        own = frozenset(map(colorings[0], c.points(e)))
        return (
            "dropped: under every coloring, each set of its colors has stand-ins for it (Lemma 5.1). "
            f"Under coloring 1, those for all its colors, {braces(sorted(own), 16)}, are {braces(first_sets[own], 20)}."
        )

    ell, claim = instance.ell, "lemma-5.1" if task.name == "color-coding" else "theorem-5.2"
    queries = bounds.color_queries(ell, z, most, len(X))
    measures = [
        Measure("elements kept", len(homes), bounds.color_kernel_size(ell, z, most), claim),
        Measure("colorings", len(colorings), most, claim),
        Measure("independence queries", kernels.queries.independence, queries, "theorem-5.3"),
    ]
    notices = [f"Of {len(colorings):,} colorings, only the first {len(runs)} are shown."] * (len(runs) < len(colorings))
    notices += [f"At most {question.room} sets of colors are shown for a coloring."] * any(
        len(run.sets) == question.room for run in runs
    )
    notices += [f"Only the first {_MOST_POINTS} points are listed."] * (len(c.numbers) > _MOST_POINTS)
    fates = {e: homes.get(e) or fate(e) for e in question.subjects(homes)}
    lines = [line for run in runs for line in _lines(run)][:-1]
    return Story(
        f"Color coding at ℓ = {ell}, z = {z}",
        homes,
        measures,
        fates,
        lines,
        "colors.html",
        lambda: {"runs": runs},
        notices,
    )


def _w(c: Coverage[str], h: Coloring, C: Colors, e: str) -> str:
    heaviest = heaviest_of_each_color(c.points(e), c.weight, h)
    return format_number(sum(c.weight(heaviest[color]) for color in C))


def _classes(c: Coverage[str], h: Coloring) -> list[tuple[int, list[str]]]:
    classes: dict[int, list[str]] = {}
    for p in list(c.numbers)[:_MOST_POINTS]:
        classes.setdefault(h(p), []).append(f"{p} ({format_number(c.weight(p))})")
    return sorted(classes.items())


def _lines(run: Run) -> Iterator[str]:
    yield f"coloring {run.number}"
    yield from (f"  color {color}: {braces(points, 8)}" for color, points in run.classes)
    yield from (f"  C = {braces(C, 16)}: R_C = {braces(f'{e} ({w})' for e, w in R_C)}" for C, R_C in run.sets)
    yield ""
