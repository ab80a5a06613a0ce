"""The contracts of Sections 2 and 3, and of our facts, say no more and no less than the spec."""

import pytest

from matchoid import Instance, UniformMatroid
from matchoid.algorithms.repset import Call, MultiSet
from matchoid.claims import HypothesisError, facts, guess
from matchoid.claims import representative_sets as sets
from matchoid.claims.setting import Setting
from tests.claims.edges import Result, at_least, at_most, contract, exactly, same_set, within
from tests.support import matching

fs = frozenset
X = (0, 1, 2, 3, 4)
GRAPH = matching(["ab", "bc", "de", "fg", "ad"], [5, 4, 3, 2, 1])
TRIPLES = matching(["abc", "ade", "fgh", "ijk", "bil"])
GAMMA = (3**16 - 1) // 2  # Γ(3,6)


def uniform(rank, k, T=None, weights=(5, 4, 3, 2, 1)):
    return Setting(Instance(X, [UniformMatroid(X, rank)], weights=dict(enumerate(weights))), k, T)


def test_the_setting():
    s = uniform(2, 3, weights=(5, 4, 4, 2, 1))
    assert [s.is_solution(fs(range(n))) for n in range(4)] == [True, True, True, False]
    at_most(3, lambda n: uniform(5, 3).is_solution(fs(range(n))))
    assert [s.is_exchange(fs({2, 3}), 2, e) for e in X] == [True, True, True, False, False]
    assert [s.is_exchange(fs({0, 3}), 3, e) for e in X] == [False, True, True, True, False]
    assert [s.weighs_at_least([e], [2]) for e in (0, 1, 3)] == [True, True, False]
    assert s.rest(0, fs({1, 2}), 3) == {1, 2}
    assert s.calls is s.calls
    assert s.run is s.run


def test_proposition_2_1():
    within(X, lambda S: contract("proposition-2.1", "S ⊆ span(T)")(matroid=UniformMatroid(X, 1), S=S, T={0}))
    within(X, lambda S: contract("proposition-2.1", "(1)")(result=Result(of_S=S, of_T=fs(X))))
    two = contract("proposition-2.1", "(2)", matroid=UniformMatroid(X, 2), S=fs({0, 1}), T=fs({1, 2}))
    same_set(X, lambda S: two(result=Result(of_S=S, of_T=fs(X))))
    for rank, S, T in [(2, {0}, {1, 2}), (2, {1, 2}, {0}), (1, {0, 1}, {1, 2})]:
        assert two(matroid=UniformMatroid(X, rank), S=fs(S), T=fs(T), result=Result(of_S={0}, of_T={1}))
    graph = Result(is_independent=lambda S: S != {0, 1})
    for S, T in [({0, 1}, {1, 2}), ({1, 2}, {0, 1})]:
        assert two(matroid=graph, S=S, T=T, result=Result(of_S={0}, of_T={1}))


def test_proposition_3_2():
    one = contract("proposition-3.2", "(1)", s=Setting(GRAPH, 2))
    parts = [{"a": fs({0})}, {"a": fs({0, 4})}, {"a": fs({1})}]
    assert [one(call=Call(MultiSet(J), ())) for J in parts] == [True, False, False]
    assert not one(s=Setting(Instance(X, [UniformMatroid([0], 1)]), 2), call=Call(MultiSet({0: fs({1})}), ()))
    same_set(X, lambda Y: contract("proposition-3.2", "(2)")(call=Call(MultiSet(), Y), result=X), tuple)


@pytest.mark.parametrize(
    ("J", "Y", "legitimate"), [({}, X, True), ({0}, X, True), ({1}, X, False), ({0, 1}, X, False), ({0}, (), False)]
)
def test_definition_3_3(J, Y, legitimate):
    given = {"s": uniform(3, 3), "call": Call(MultiSet({0: fs(J)}), Y), "B": fs({0, 2, 3}), "b": 3}
    assert guess.definition_3_3(**given) == legitimate
    assert contract("definition-3.3", "equivalently", **given)(result=legitimate)
    assert not contract("definition-3.3", "equivalently", **given)(result=not legitimate)


def test_lemma_3_4():
    at_least(1, lambda room: contract("lemma-3.4", "|J_i| <")(result=room))
    assert not contract("lemma-3.4", "|J_i| <")(result=-1)
    s = uniform(5, 5)
    assert [guess.lemma_3_4(s, call, fs(X), 4, 0) for call in s.calls[:4]] == [4, 3, 2, 1]


def test_lemma_3_5():
    s = uniform(5, 5)

    def is_a_good_pick(e, s=s, Y=X, picked=None):
        call = Result(Y=Y, picked=(e,) if picked is None else picked)
        return contract("lemma-3.5", "w(e) ≥")(s=s, call=call, b=2, result=Result(e=e))

    at_most(2, is_a_good_pick)
    assert is_a_good_pick(3, s=uniform(5, 5, weights=()))
    assert not any([is_a_good_pick(1, Y=(2, 3)), is_a_good_pick(1, picked=()), is_a_good_pick(1, picked=(0,))])
    assert not is_a_good_pick(1, picked=(2,))
    assert [guess.child_of(s, call, 0, *call.picked).picked for call in s.calls[-2:]] == [(4,), ()]
    assert not contract("lemma-3.5", "if |B| ≤ k")(s=s, B=X[:2], result=guess.Step(0, Call(MultiSet(), ())))
    with pytest.raises(HypothesisError, match="makes the call"):
        guess.lemma_3_4(s, Call(MultiSet(), X, (1,)), fs(X), 4, 0)
    unmade = guess.Step(2, Call(MultiSet({0: fs({4})}), ()))
    at_least(4, lambda size: contract("lemma-3.5", "if |B| ≤ k")(s=uniform(5, 3), B=X[:size], result=unmade))
    either = contract("lemma-3.5", "some child", s=s, call=s.calls[2], B=fs(X), b=3)
    e, child = guess.lemma_3_5(s, s.calls[2], fs(X), 3)
    assert (e, child) == (2, s.calls[3])

    def accepts(J=child.J, Y=child.Y, i=0, e=e, **more):
        return either(result=guess.Step(e, Call(J, Y, i=i)), **more)

    same_set(child.Y, lambda Y: accepts(Y=Y), tuple)
    assert not accepts(i=1)
    assert not accepts(J=MultiSet({0: fs({1, 2, 4})}), Y=(3,))
    assert not accepts(J=s.calls[2].J, Y=s.calls[2].Y, e=1)
    assert not accepts(B=fs({0, 1, 3}))
    assert not either(result=guess.Step(2, None))
    assert either(result=guess.Step(3, None))


@pytest.mark.parametrize("claim", ["definition-3.1", "few-candidates"])
def test_R_lies_in_T(claim):
    within(X[:3], lambda R: contract(claim, "R ⊆ T")(s=uniform(2, 2, X[:3]), R=R))


@pytest.mark.parametrize("claim", ["theorem-3.6", "theorem-3.8", "roomy-branches"])
def test_k_is_natural_and_T_lies_in_X(claim):
    at_least(0, lambda k: contract(claim, "k ≥ 0")(s=uniform(2, k)))
    within(X, lambda T: contract(claim, "k ≥ 0")(s=uniform(2, 2, T)), tuple)


@pytest.mark.parametrize(
    ("claim", "words", "wrap"),
    [
        ("theorem-3.6", "R is a joint", lambda R: Result(R=R)),
        ("theorem-3.8", "R is a joint", lambda R: [Result(R=X[:1]), Result(R=X[:2]), Result(R=R)]),
        ("least-representative-set", "L is a joint", fs),
        ("roomy-branches", "R is a joint", fs),
    ],
)
def test_representative_sets(claim, words, wrap):
    test = contract(claim, words, s=uniform(2, 2, X[:3]))
    assert [test(result=wrap(X[:n])) for n in range(1, 5)] == [False, True, True, False]


@pytest.mark.parametrize(("R", "verdict"), [((0, 1), True), ((0, 2), False)])
def test_definition_3_1(R, verdict):
    assert sets.definition_3_1(uniform(2, 2), R) == verdict
    assert not contract("definition-3.1", "agrees")(s=uniform(2, 2), R=R, result=not verdict)


def test_theorem_3_6():
    s, big = uniform(2, 2), Setting(TRIPLES, 6)
    ends = contract("theorem-3.6", "each legitimate path", s=s)
    verdicts = [ends(result=Result(R=(0, 1), exchanges={(fs({0, 3}), 3): e})) for e in range(3)]
    assert verdicts == [False, True, False]
    assert sets.theorem_3_6(s).exchanges[fs({0, 3}), 3] == 1
    size = contract("theorem-3.6", "number of calls")
    at_most(2, lambda n: size(s=s, result=Result(R=range(n))))
    at_most(GAMMA, lambda n: size(s=Result(M=big.M, k=6, calls=range(n)), result=Result(R=())))
    closed = contract("theorem-3.6", "if ℓ = 1")
    at_most(6, lambda n: closed(s=uniform(2, 6), result=Result(R=range(n))))
    for ell, k, bound in [(2, 2, 8), (3, 6, 3**16 // 2), (4, 2, 4**5 // 3)]:
        at_most(bound, lambda n, ell=ell, k=k: closed(s=Result(M=Result(ell=ell), k=k), result=Result(R=range(n))))
    at_most(GAMMA * 5 + 15, lambda n: contract("theorem-3.6", "queries")(s=big, result=Result(queries=n)))
    at_most(7 * 5 + 10, lambda n: contract("theorem-3.6", "queries")(s=Setting(GRAPH, 2), result=Result(queries=n)))


def test_theorem_3_7():
    s, big = uniform(5, 5), Setting(TRIPLES, 6)
    within(X, lambda O: contract("theorem-3.7", "O is feasible")(s=s, O=O))
    same_set(X, lambda T: contract("theorem-3.7", "T = X")(s=uniform(2, 2, T)), tuple)
    within(X[:3], lambda S: contract("theorem-3.7", "S ⊆ R")(s=s, result=Result(S=S, R=X[:3])))
    assert not contract("theorem-3.7", "S ⊆ R")(s=uniform(2, 2), result=Result(S=fs(X), R=X))
    gain = contract("theorem-3.7", "|S| = |O|", s=s, O=fs({3, 4}))
    exactly(2, lambda n: gain(result=Result(S=X[:n])))
    assert not gain(O=fs({0, 1}), result=Result(S=(0, 2)))
    optimum = contract("theorem-3.7", "optimum", s=Result(M=s.M, w=s.w, k=1, X=(1, 2)))
    exactly(1, lambda e: optimum(result=Result(R=(e,))))
    at_most(GAMMA, lambda n: contract("theorem-3.7", "|R| ≤")(s=big, result=Result(R=range(n))))
    at_most((GAMMA + 3) * 5, lambda n: contract("theorem-3.7", "queries")(s=big, result=Result(queries=n)))
    assert sets.theorem_3_7(uniform(3, 3), fs({1, 3, 4})).S == {0, 1, 2}


def test_theorem_3_8():
    def last(words, s=None, **fields):
        return contract("theorem-3.8", words)(s=s or Setting(TRIPLES, 6), result=[Result(**fields)])

    arrivals = contract("theorem-3.8", "after each arrival", s=uniform(2, 2))
    exactly(5, lambda n: arrivals(result=[Result(R=X[: j + 1]) for j in range(n)]))
    at_most(GAMMA, lambda n: last("|R| ≤", R=range(n)))
    at_most(7, lambda n: last("|R| ≤", Setting(GRAPH, 2), R=range(n)))
    held = contract("theorem-3.8", "one element besides")
    at_most(1, lambda n: held(result=[Result(R=X, elements_held=n)]))
    at_most(6, lambda n: held(result=[Result(R=X, elements_held=1), Result(R=(), elements_held=n)]))
    at_most(15, lambda n: last("steps", path_steps=n))
    assert [last("steps", uniform(2, 0), path_steps=n) for n in (0, 1)] == [True, False]
    at_most(15 * (3 + 4), lambda n: last("bits", path_bits=n, T=X))
    assert sets.bits_of_a_step(Setting(GRAPH, 2), X) == 3 + 3
    assert sets.theorem_3_8(uniform(3, 3, (4, 3, 2, 1))) == [
        ((4,), (4,), 1, 0, 0),
        ((4, 3), (4, 3), 2, 1, 3),
        ((4, 3, 2), (4, 3, 2), 3, 2, 6),
        ((4, 3, 2, 1), (3, 2, 1), 4, 2, 8),
    ]
    assert [t.path_steps for t in sets.theorem_3_8(uniform(0, 3))] == [0] * 5


def test_order_independence():
    s = uniform(2, 2)
    same_set(X[1:], lambda B: contract("order-independence", "A ∪ B")(s=s, A=fs({0, 1}), B=B))
    same_set((0, 1), lambda R: contract("order-independence", "∪ B) =")(s=s, result=Result(merged=R)), tuple)
    same_set((0, 1), lambda R: contract("order-independence", "Algorithm 2")(s=s, result=Result(streamed=R)), tuple)


@pytest.mark.parametrize("claim", ["least-representative-set", "roomy-branches"])
def test_inside_rep_set(claim):
    within((0, 1), lambda R: contract(claim, "⊆ RepSet(T)")(s=uniform(2, 2), result=R))


def test_least_representative_set():
    assert facts.least_representative_set(uniform(2, 2)) == {0, 1}
    within((0, 1), lambda L: contract("least-representative-set", "every other")(s=uniform(2, 2), result=L))


def test_few_candidates():
    s = uniform(2, 2, weights=(5, 4, 4, 2, 1))
    assert [facts.few_candidates(s, R) for R in [(0, 2), (0, 3), ()]] == [set(), {1}, {0, 1}]
    agrees = contract("few-candidates", "exactly when", s=uniform(2, 2, X[1:]))
    assert not agrees(R=(1, 3), result=fs())
    assert not agrees(R=(1, 2), result=fs({0}))


def picking(first, second):
    return Result(picked=(second,), parent=Result(picked=(first,), parent=None))


def test_same_flats():
    s = Setting(matching(["ab", "ac", "bd", "ef"]), 3)
    call = s.calls[2]
    scan = facts.same_flats(s, call)
    assert scan.picks == [0, 2, 3]
    assert facts.path_to(call) == s.calls[:3]
    line = uniform(2, 3)
    assert facts.subtree(line, line.calls[1]) == [(1, (1,)), (2, ())]
    assert facts.same_flats(s, s.calls[1]).twins == [s.calls[1]]
    assert [twin.J.parts for twin in scan.twins] == [{"a": {0}, "b": {2}}, {"b": {0}, "a": {1}}]
    assert not contract("same-flats", "makes the call")(s=s, call=Call(call.J, call.Y))
    same_set(scan.picks, lambda picks: contract("same-flats", "(1)")(call=call, result=Result(picks=picks)), list)
    for weights in [(), (5, 4, 3, 2, 1)]:
        later = contract("same-flats", "(2)", s=uniform(2, 2, weights=weights))
        at_least(3, lambda e, later=later: later(call=picking(2, e)))
        assert not later(call=picking(2, 1))
    same = contract("same-flats", "(3)", s=s, call=s.calls[1])
    exactly(1, lambda j: same(result=Result(twins=[s.calls[j]])))


def test_roomy_branches():
    X = range(6)
    for k in range(5):
        s = Setting(Instance(X, [UniformMatroid(X, 6), UniformMatroid([0], 1)]), k)
        assert facts.roomy_branches(s) == set(range(k + (k > 1)))
