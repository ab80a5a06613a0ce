"""Good and bad `matchoid/1` documents, shared by the tests of the reader and of the schema."""

FULL = {
    "format": "matchoid/1",
    "matroids": {
        "crew": {"type": "uniform", "rank": 2},
        "desk": {"type": "partition", "capacity": 1, "capacities": {"big": 2}},
        "site": {"type": "laminar", "capacities": {"north": 2, "oslo": 1}},
        "grid": {"type": "graphic"},
        "span": {"type": "linear", "field": 3},
        "rota": {"type": "transversal"},
        "pick": {"type": "explicit", "bases": [["a"], [7]]},
    },
    "default_matroid": {"type": "uniform", "rank": 1},
    "point_weights": {"p": "1/3"},
    "elements": [
        {"id": "a", "weight": -2.5, "points": ["p", 4], "in": {"crew": True, "desk": "big", "pick": True, "u": True}},
        {"id": 7, "in": {"site": ["north", "oslo"], "grid": [1, "2"], "span": [1, 2], "rota": ["mon"], "pick": True}},
    ],
}


def document(*elements, **header):
    return {"format": "matchoid/1", **header, "elements": list(elements)}


def matroid(spec, *roles):
    """One matroid `m`, with the members a, b, c and so on."""
    return document(*({"id": e, "in": {"m": r}} for e, r in zip("abcd", roles, strict=False)), matroids={"m": spec})


GOOD = [
    FULL,
    document(),
    document({"id": ""}, {"id": 2.0}, {"id": -1, "weight": "-1/3"}, {"id": "x", "weight": "2.5e3", "points": []}),
    document(point_weights={"p": 0, "q": "0/5", "r": "-0", "s": "+.5"}),
    matroid({"type": "uniform", "rank": 2.0}),
    matroid({"type": "laminar"}, []),
    matroid({"type": "linear", "field": "Q"}, ["1/3", 0.5]),
    matroid({"type": "explicit", "bases": [[]]}, True),
]

BAD_SHAPE = [
    ([], "an instance must be an object"),
    ({"elements": []}, "the key 'format' is missing"),
    ({"format": "matchoid/2", "elements": []}, "'format' must be 'matchoid/1', not 'matchoid/2'"),
    ({"format": "matchoid/1"}, "the key 'elements' is missing"),
    ({"format": "matchoid/1", "elements": {}}, "'elements' must be a list"),
    (document(matroid={}), "unknown key 'matroid'; did you mean 'matroids'?"),
    (document("a"), "elements[0]: an element must be an object"),
    (document({"id": "a"}, {}), "elements[1]: the key 'id' is missing"),
    (document({"ID": "a"}), "did you mean 'id'?"),
    (document({"id": True}), "the id must be a string or an integer, not true"),
    (document({"id": 1.5}), "the id must be a string or an integer, not 1.5"),
    (document({"id": "a", "wieght": 2}), "element 'a': unknown key 'wieght'; did you mean 'weight'?"),
    (document({"id": "a", "weight": None}), "the weight must be a finite number, not null"),
    (document({"id": "a", "weight": True}), "the weight must be a finite number, not true"),
    (document({"id": "a", "weight": "NaN"}), "the weight must be a finite number"),
    (document({"id": "a", "weight": "1/0"}), "divides by zero"),
    (document({"id": "a", "points": "pq"}), "'points' must be a list"),
    (document({"id": "a", "in": ["m"]}), "'in' must be an object"),
    (document(point_weights={"p": -1}), "point_weights['p'] may not be negative"),
    (document(point_weights={"p": "-1/3"}), "point_weights['p'] may not be negative"),
    (document(default_matroid={"type": "uniform"}), "default_matroid: the key 'rank' is missing"),
    (matroid({"rank": 1}), "the key 'type' is missing"),
    (matroid({"type": "graphics"}), "did you mean 'graphic'?"),
    (matroid({"type": "uniform", "rank": -1}), "the rank must be a whole number"),
    (matroid({"type": "uniform", "rank": "1"}), "the rank must be a whole number"),
    (matroid({"type": "uniform", "rank": 1}, False), "in['m'] must be true, not false"),
    (matroid({"type": "partition", "rank": 1}), "unknown key 'rank'"),
    (matroid({"type": "partition", "capacities": {"x": 0.5}}), "capacities['x'] must be a whole number"),
    (matroid({"type": "linear"}), "the key 'field' is missing"),
    (matroid({"type": "linear", "field": "R"}), "the field must be a prime"),
    (matroid({"type": "explicit", "bases": []}), "there must be at least one"),
    (matroid({"type": "explicit", "bases": [["a", "a"]]}, True), "bases[0] names an element twice"),
]

BAD_MEANING = [
    (document({"id": 1}, {"id": "1"}), "elements[1]: the id '1' is repeated"),
    (document({"id": "\ud800"}), "half of a surrogate pair"),
    (document({"id": "a", "in": {"m": True}}), "element 'a': unknown matroid 'm'"),
    (document({"id": "a", "in": {"Crew": True}}, matroids=FULL["matroids"]), "did you mean 'crew'?"),
    (matroid({"type": "uniform", "rank": 1}, 1), "in['m'] must be true, not 1"),
    (matroid({"type": "partition"}, True), "in['m'] must be a string or an integer"),
    (matroid({"type": "graphic"}, "uv"), "in['m'] must be a list"),
    (matroid({"type": "graphic"}, [1, 2, 3]), "needs 2 ends, not 3"),
    (matroid({"type": "laminar", "capacities": {"x": 1}}, ["x", "y"]), "group 'y', which has no capacity"),
    (
        matroid({"type": "laminar", "capacities": {"x": 1, "y": 1}}, ["x", "y"], ["y"]),
        "matroid 'm': the groups are not",
    ),
    (matroid({"type": "linear", "field": 4}), "4 is not prime"),
    (matroid({"type": "linear", "field": 10**500}), "more digits than the limit of 500"),
    (matroid({"type": "linear", "field": 2}, [1], [1, 0]), "the vectors differ in length"),
    (matroid({"type": "linear", "field": 2}, [0.5]), "must be integers"),
    (matroid({"type": "explicit", "bases": [["a"], ["b"]]}, True), "outside the matroid's ground set"),
    (matroid({"type": "explicit", "bases": [["a", "b"], ["c", "d"]]}, *[True] * 4), "exchange fails"),
]
