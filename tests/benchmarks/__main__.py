"""`make bench`: print the tables of docs/performance.md, and draw its plot into build/. Names select benchmarks."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.benchmarks import optima, reach, targets

BENCHMARKS = [*targets.BENCHMARKS, *optima.BENCHMARKS]


def figure(x):
    return f"{x:,.0f}" if x >= 100 else f"{x:.3g}"


def cell(row):
    measured = f"{figure(row.first)} / {figure(row.second)} {row.unit} = **{figure(row.first / row.second)}**"
    return measured + ("" if row.holds else " (missed)")


def main(names):
    if unknown := set(names) - (known := {"reach", "plot", *(b.__name__ for b in BENCHMARKS)}):
        sys.exit(f"there is no benchmark {min(unknown)}; the names are {' '.join(sorted(known))}")
    print("| work | target | random weights | hard weights |\n| --- | --- | --- | --- |")
    with TemporaryDirectory() as folder:
        for benchmark in (b for b in BENCHMARKS if not names or b.__name__ in names):
            plain, hard = (list(benchmark(Path(folder), choice)) for choice in (False, True))
            for j, row in enumerate(plain):
                target = f"≥ {row.at_least:g}" if row.at_least else f"≤ {row.at_most:g}"
                print(f"| {row.work} | {target} | {cell(row)} | {cell(hard[j]) if hard else ''} |", flush=True)
    if not names or "reach" in names:
        print("", *reach.table(), sep="\n")
    if not names or "plot" in names:
        from tests.benchmarks import plot

        Path("build").mkdir(exist_ok=True)
        plot.draw("build/bounds.png")


if __name__ == "__main__":
    main(sys.argv[1:])
