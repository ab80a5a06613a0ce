import pytest
from hypothesis import given
from hypothesis import strategies as st

from matchoid import Instance, UniformMatroid
from matchoid.algorithms.bounds import oracle_kernel_size, oracle_nodes, oracle_value_queries
from matchoid.algorithms.oracle_coverage import streaming_coverage
from matchoid.exhaustive.optima import can_cover
from matchoid.strategies import coverage_instances
from tests.support import crowded, sunflower, without_loops

FIGURE_1 = (
    "a1 a2 a3, b1 b2 b3, c1 c2 c3, b1 d1 d2, b1 f1 f2, b1 b2 f1, b1 b2 f2, b2 b3 d1, b2 b3 f2, "
    "b1 f1 g1, b1 f1 g2, b1 f2 g2, b1 d2 f1, b1 d2 g1, b1 d2 g2"
)


def run(instance, z):
    return streaming_coverage(instance.matchoid, instance.coverage.value_oracle(), z, iter(instance.elements))


def figure_1():
    points = {j: text.split() for j, text in enumerate(FIGURE_1.split(","), start=1)}
    return Instance(points, [UniformMatroid(points, 2)], points=points)


def shape(state, n):
    node = state.nodes[n]
    below = {r: [shape(state, (n, r, c)) for c in creators] for r, creators in node.children.items()}
    return [list(R_j.R) for R_j in node.sets.values()], below


def test_figure_1_node_for_node():
    def node(R_1, R_2=(), children=None):
        return [R_1, list(R_2), [], []], children or {}

    a = node([4, 5], children={5: [node([10, 11]), node([12])], 4: [node([13, 14], [15])]})
    state = run(figure_1(), 4)
    assert shape(state, (3,)) == node([1, 2], [3], {2: [a, node([6, 7]), node([8, 9])]})
    assert shape(state, (1,)) == shape(state, (2,)) == node([])


def discards(instance, z):
    """Check a run against the ground truth. Returns whether a full node turned an element away."""
    M, c, state = instance.matchoid, instance.coverage, run(instance, z)
    assert can_cover(M, c, z, instance.arrange(state.kernel)) == can_cover(M, c, z, instance.elements)
    return not state.enough and any(c.points(e) and e not in state.kernel for e in without_loops(instance))


@pytest.mark.parametrize(("z", "ell"), [(2, 1), (2, 2), (3, 1), (3, 2), (4, 1)])
def test_sunflowers(z, ell):
    assert sum(discards(sunflower(seed, z, n=18, ell=ell), z) for seed in range(20)) >= 12


def test_crowded_instances():
    assert sum(discards(crowded(seed, n=18, ell=1, m=3, sizes=(0, 1, 1, 1)), 2) for seed in range(40)) >= 20


@given(coverage_instances(), st.integers(0, 5))
def test_any_instance(instance, z):
    discards(instance, z)


def test_one_element_that_is_enough_ends_the_stream():
    instance = Instance("abcd", [UniformMatroid("b", 0)], points={"a": "p", "b": "pq", "c": "qr", "d": "st"})
    stream = iter(instance.elements)
    assert streaming_coverage(instance.matchoid, instance.coverage.value_oracle(), 2, stream).kernel == {"c"}
    assert list(stream) == ["d"]


def test_the_bounds_by_hand():
    assert [oracle_nodes(1, z) for z in range(4)] == [0, 0, 1 + 8, 2 * (1 + 36 + 36**2)]
    assert [oracle_kernel_size(1, z) for z in range(4)] == [1, 1, 9 * 4, 2666 * 9]
    assert oracle_kernel_size(2, 2) == (1 + 2 * 2 * 7) * 2 * 7
    assert oracle_value_queries(2, 3, 10) == 10 * (1 + 3 * (4 * 3 * 31 + 6 * 4 * 3 * 31))


def test_a_node_knows_its_depth():
    state = streaming_coverage(figure_1().matchoid, figure_1().coverage.value_oracle(), 4, figure_1().elements)
    assert sorted(node.depth for node in state.nodes.values()) == [0, 0, 0, 1, 1, 1, 2, 2, 2]
