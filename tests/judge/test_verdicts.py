"""Each judge agrees with enumeration on right and wrong answers alike, and each witness holds."""

from collections import Counter
from itertools import combinations
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from matchoid import InputError, Instance, UniformMatroid, check, kernel
from matchoid.algorithms.bounds import gamma
from matchoid.algorithms.color_coding import color_count
from matchoid.exhaustive.optima import best_coverage, best_weight, can_cover, feasible_sets, unrepresented
from matchoid.model.elements import subsets
from matchoid.strategies import matchoids
from tests.support import all_pairs, crowded, matching


def judge_repset(instance, k, R):
    M, X = instance.matchoid, instance.elements
    verdict = check(instance, R, "repset", k=k)
    if len(R) > gamma(M.ell, k):
        assert verdict.witness == {"size": len(R), "bound": gamma(M.ell, k)}
        return "oversize"
    failures = list(unrepresented(M, instance.weight, k, X, X, R))
    assert verdict.verdict == ("fail" if failures else "pass")
    assert not failures or (tuple(verdict.witness["B"]), verdict.witness["b"]) in failures
    return verdict.verdict


def test_repset_on_every_answer_for_every_pair_of_matroids_on_three_elements():
    verdicts = Counter(
        judge_repset(instance, k, R) for instance in all_pairs(3) for k in (1, 2) for R in subsets(range(3))
    )
    assert min(verdicts[name] for name in ("pass", "fail", "oversize")) > 1000


@pytest.mark.parametrize(("ell", "k"), [(1, 3), (2, 2), (2, 3), (2, 4), (3, 2), (3, 3)])
def test_repset_on_kernels_that_lose_one_element_after_another(ell, k):
    verdicts = Counter()
    for seed in range(25):
        instance = crowded(seed, n=13, ell=ell)
        R = kernel(instance, "repset", k=k).elements
        for e in R[::-1]:
            smaller = [a for a in R if a != e]
            verdicts[verdict := judge_repset(instance, k, smaller)] += 1
            R = smaller if verdict == "pass" else R
    assert verdicts["fail"] > 50
    assert verdicts["pass"] > 3 or ell == 1


@pytest.mark.parametrize("seed", range(20))
def test_repset_on_graphs_with_hubs(seed):
    random = Random(seed)
    instance = matching(
        [(random.randrange(3), random.randrange(3, 12)) for _ in range(22)], random.sample(range(99), 22)
    )
    R = kernel(instance, "repset", k=3).elements
    assert "fail" in {judge_repset(instance, 3, [a for a in R if a != e]) for e in R}


@given(matchoids(max_elements=9, max_ell=3), st.integers(0, 4), st.sets(st.integers(0, 8)))
def test_repset_on_any_answer(instance, k, dropped):
    judge_repset(instance, k, [e for e in instance.elements if e not in dropped])


def matches_every_well_colored_solution(instance, z, h, R):
    M, c = instance.matchoid, instance.coverage
    offers = list(feasible_sets(M, R))
    for O in feasible_sets(M, instance.elements):
        t = min(z, len(c.covered(O)))
        tops = [Z for Z in combinations(c.covered(O), t) if sum(map(c.weight, Z)) == c.value(O, t)]
        if any(len({h[p] for p in Z}) == t for Z in tops) and not any(
            len(c.covered(S)) >= t and c.value(S, t) >= c.value(O, t) for S in offers
        ):
            return False
    return True


@pytest.mark.parametrize("task", ["oracle-coverage", "color-coding", "coverage-kernel", "max-weight", "max-coverage"])
def test_the_other_judges(task):
    verdicts = Counter()
    for seed in range(400):
        random, instance = Random(seed), crowded(seed, n=7, ell=1 + seed % 2, sizes=(0, 1, 1, 2, 2, 3))
        M, c, X, z = instance.matchoid, instance.coverage, instance.elements, random.randint(2, 4)
        R = sorted(random.sample(X, random.randint(1, 3 if task.startswith("max") else 6)))
        parameters = {"z": z}
        match task:
            case "oracle-coverage":
                right = can_cover(M, c, z, R) == can_cover(M, c, z, X)
            case "color-coding":
                h = parameters["coloring"] = {p: random.randrange(color_count(z)) for p in range(6)}
                right = matches_every_well_colored_solution(instance, z, h, R)
            case "coverage-kernel":
                right = best_coverage(M, c, z, R) == best_coverage(M, c, z, X)
            case "max-weight":
                parameters, R = {"k": 2}, random.sample(sorted(X, key=instance.weight)[3:], len(R))
                right = (
                    M.is_feasible(R)
                    and len(R) <= 2
                    and sum(map(instance.weight, R)) == best_weight(M, instance.weight, 2, X)
                )
            case _:
                parameters["k"] = 2
                right = M.is_feasible(R) and len(R) <= 2 and c.value(R, z) == best_coverage(M, c, z, X, 2)
        verdict = check(instance, R, task, **parameters)
        assert verdict.verdict == ("pass" if right else "fail"), seed
        assert right or instance.is_feasible(verdict.witness.get("O", ()))
        verdicts[right] += 1
    assert min(verdicts[True], verdicts[False]) >= 15


@pytest.mark.parametrize(
    ("task", "parameters", "bound"),
    [
        ("oracle-coverage", {"z": 2}, 36),
        ("color-coding", {"z": 2, "seed": 0}, 8),
        ("coverage-kernel", {"z": 1, "epsilon": 0.5}, 8),
    ],
)
def test_a_kernel_may_reach_its_bound_but_not_pass_it(task, parameters, bound):
    instance = Instance(range(50), points={e: [e] for e in range(50)})
    assert check(instance, range(bound), task, **parameters)
    assert check(instance, range(bound + 1), task, **parameters).witness == {"size": bound + 1, "bound": bound}


def test_the_details_explain_each_refusal():
    instance = matching(["ab", "bc", "de", "fg"], [5, 4, 3, 1])
    verdict = check(instance, [0, 1, 3], "repset", k=2)
    assert (verdict.claim, verdict.witness) == ("theorem-3.6", {"B": [0, 2], "b": 2})
    assert verdict.details == (
        "0 is in B already",
        "[0, 1] is dependent in matroid 'b'",
        "kept elements that are lighter than b: 1",
    )


def test_no_verdict_without_grounds():
    instance = Instance("ab", [UniformMatroid("ab", 1)], points={"a": "p"})
    undecided = check(instance, "a", "repset", k=2, work_limit=0)
    assert (undecided.verdict, bool(undecided)) == ("undecided", False)
    with pytest.raises(InputError, match="the answer names 'c'"):
        check(instance, "c", "repset", k=2)
    with pytest.raises(InputError, match="only with its coloring"):
        check(instance, "a", "color-coding", z=2)
