"""Kernel size and queries against the bounds of Theorem 3.6."""

import matchoid
from matchoid.algorithms.bounds import gamma
from tests.benchmarks import inputs

N, KS = 2000, range(1, 8)


def draw(path):
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, 3.6), layout="constrained")
    size, queries = figure.subplots(1, 2)
    size.plot(KS, [gamma(2, k) for k in KS], "k:", label="the bound Γ(2,k)")
    queries.plot(KS, [(gamma(2, k) + 2) * N for k in KS], "k:", label="the bound (Γ(2,k) + 2)·n")
    for hard, color in [(False, "tab:blue"), (True, "tab:orange")]:
        instance, name = inputs.two_partitions(N, hard), "hard" if hard else "random"
        literal, tuned = (
            [matchoid.kernel(instance, "repset", k=k, literal=choice, work_limit=None) for k in ks]
            for choice, ks in [(True, KS[:5]), (False, KS)]
        )
        size.plot(KS, [len(R.elements) for R in tuned], "o-", color=color, label=name)
        queries.plot(KS[:5], [R.independence_queries for R in literal], "s--", color=color, label=f"{name}, literal")
        queries.plot(KS, [R.independence_queries for R in tuned], "o-", color=color, label=f"{name}, tuned")
    for axes, title in [(size, "elements kept"), (queries, "independence queries")]:
        axes.set(yscale="log", xlabel="k", title=f"{title}, ℓ = 2, n = {N:,}")
        axes.legend(fontsize=8, frameon=False)
    figure.savefig(path, dpi=110, metadata={"Software": None})
