"""Edits for the level `source`: a module, the function to be named, a piece of its text, and what to put there."""


def _in(module):
    return lambda name, *edit: (module, name, *edit)


model, elements, coverage = _in("model.matchoid"), _in("model.elements"), _in("model.coverage")
repset, low, streaming, trees, colors, kernels = (
    _in(f"algorithms.{name}")
    for name in ("repset", "low_space", "streaming", "oracle_coverage", "color_coding", "coverage_kernel")
)
DEPTH = "(k - 1) * M.ell"

# Most need a size that no test reaches, and are in syntax that the translator knows, so that a proof has to fail.
WRONG = [
    model("Matchoid.matroids_of", "or (FREE,)", "or ()"),
    model("Matchoid.is_independent", "i is FREE or", "i is FREE or len(subset) > 99 or"),
    model("Matchoid.spans", "(e in independent or", "(e in independent or len(independent) == 40 or"),
    model(
        "Matchoid.is_loop",
        "return not all(self.oracle(i, frozenset({e}))",
        "return self.ell < 9 and not all(self.oracle(i, frozenset({e}))",
    ),
    model(
        "Tables.memberships", "self.members.get(e, ())", "self.members.get(e, ()) if len(self.members) < 9999 else ()"
    ),
    model("Tables.oracle", "return self.matroids[i]", "return len(subset) > 9999 or self.matroids[i]"),
    coverage("Coverage.points", ".get(e, ())", ".get(e, ()) if len(self.point_lists) < 9999 else ()"),
    coverage("Coverage.weight", "self.point_weights.get(p, 1)", "min(self.point_weights.get(p, 1), 1000000)"),
    coverage("Coverage.covered", "in self.points(e))", "in self.points(e) if len(subset) < 500)"),
    coverage("Coverage.value_oracle", "len(self.covered(subset))", "min(len(self.covered(subset)), 500)"),
    repset(
        "MultiSet.__getitem__",
        "self.parts.get(i, frozenset())",
        "self.parts.get(i, frozenset()) if len(self.parts) < 9 else frozenset()",
    ),
    repset("MultiSet.plus", "self[i] | {e}", "self[i] | {e} if len(self[i]) < 6 else self[i]"),
    repset("MultiSet.norm", "sum(len(J_i) for", "sum(min(len(J_i), 5) for"),
    repset("without_span", "for a in Y if not", "for a in Y[:10] if not"),
    repset("without_span", "tuple(a for a in Y if", "tuple(a for a in frozenset(Y) if"),
    repset("guess_calls", DEPTH, f"{DEPTH} - (1 if k >= 5 else 0)"),
    repset("guess_calls", DEPTH, "(k - 1) * min(M.ell, 4)"),
    repset("guess_calls", "in M.matroids_of(e):", "in M.matroids_of(e)[:3]:"),
    repset("guess_calls", "in M.matroids_of(e):", "in (i for i in M.matroids_of(e) if len(J[i]) < 7):"),
    repset("guess_calls", "max(Y, key=w)", "max(Y, key=lambda a: min(w(a), 1000000))"),
    repset("guess_calls", "max(Y, key=w)", "max(set(Y), key=w)"),
    repset("guess_calls", "call, i)", "parent, i)"),
    repset("rep_set", "for e in call.picked}", "for e in call.picked if len(call.Y) != 1000}"),
    low("low_space_picks", DEPTH, f"min({DEPTH}, 12)"),
    low("low_space_picks", "if j == i)", "if j == i and len(path) < 30)"),
    low(
        "low_space_picks",
        "                path.pop()\n",
        "                if len(path) < 9:\n                    path.pop()\n",
    ),
    low("low_space_rep_set", "in low_space_picks(M, w, k, T)}", "in low_space_picks(M, w, min(k, 8), T)}"),
    streaming("StreamingRepSet.__init__", "= M, k, rep_set", "= M, min(k, 7), rep_set"),
    streaming(
        "StreamingRepSet.arrive", "{**self.R, e: weight}", "{**self.R, e: weight} if len(self.R) < 500 else self.R"
    ),
    streaming("StreamingRepSet.arrive", "{**self.R, e: weight}", "{e: weight, **self.R}"),
    streaming("StreamingRepSet.arrive", "w.__getitem__", "lambda a: min(w[a], 1000000)"),
    streaming("StreamingRepSet.arrive", "        w = {", "        assert len(self.R) < 500\n        w = {"),
    streaming("StreamingRepSet.arrive", "        w = {", "        _ = lambda unused=self.R.clear(): 0\n        w = {"),
    streaming("streaming_rep_set", "w(e))\n", "w(e))\n        if len(state.R) > 200:\n            break\n"),
    trees("marginal", "- f(frozenset(A))", "- min(f(frozenset(A)), 20)"),
    trees("cover_the_same_in", " == marginal(f, x, (a, b))", " and marginal(f, x, (a,)) > 6"),
    trees("are_disjoint_outside", "marginal(f, a, x) ==", "min(marginal(f, a, x), 5) =="),
    trees("Node.all_reps", ", reverse=True", ", reverse=len(w) < 50"),
    trees("StreamingCoverage._new_node", "range(1, self.z + 1)", "range(1, min(self.z, 4) + 1)"),
    trees("StreamingCoverage.__init__", "range(1, z)", "range(1, min(z, 9))"),
    trees("StreamingCoverage.find_node", "if not are_disjoint", "if node.depth < 3 and not are_disjoint"),
    trees("StreamingCoverage.find_node", "(*node.children.get(r, ()), new)", "(new,)"),
    trees("StreamingCoverage.process_elem", "if e in R_j.R:", "if e in R_j.R or len(R_j.R) > 30:"),
    trees("StreamingCoverage.process_elem", "-self._clock ", "-min(self._clock, 1000) "),
    trees("StreamingCoverage.arrive", "f_e >= self.z", "f_e >= min(self.z, 6)"),
    trees("StreamingCoverage.nodes", "in children:", "in children if node.depth < 4 else ():"),
    trees("StreamingCoverage.kernel", "in node.all_reps)\n", "in node.all_reps if node.depth < 5)\n"),
    trees("streaming_coverage", "if state.enough:", "if state.enough or state._clock > 999:"),
    elements("subsets", "len(items) if at_most", "min(len(items), 6) if at_most"),
    colors("color_count", "max(z - 1, 0)", "min(max(z - 1, 0), 15)"),
    colors("heaviest_of_each_color", "sorted(points, key=w)", "sorted(points, key=lambda p: min(w(p), 99))"),
    colors("color_weights", "in subsets(sorted(heaviest)))", "in subsets(sorted(heaviest)) if len(C) <= 4)"),
    colors("StreamingMaxCoverage.__init__", "StreamingRepSet(M, z,", "StreamingRepSet(M, min(z, 4),"),
    colors("StreamingMaxCoverage.arrive", "arrive(e, w_C)", "arrive(e, min(w_C, 10000))"),
    colors(
        "StreamingMaxCoverage.kernel",
        "frozenset(self.points)",
        "frozenset(a for a in self.points if len(self.points[a]) < 8)",
    ),
    colors("color_rep_sets", "if C in own}", "if C in own and len(C) <= 4}"),
    kernels(
        "streaming_coverage_kernel",
        "for instance in instances:\n",
        "for instance in instances if len(instances) < 99 else ():\n",
    ),
    kernels("HashColoring.__call__", "self.number(p))", "min(self.number(p), 1000000))"),
    kernels("randomized_colorings", "random_colorings(z, epsilon))", "min(random_colorings(z, epsilon), 100000))"),
    kernels("deterministic_colorings", "PerfectFamily(m, max(z, 1))", "PerfectFamily(m, min(max(z, 1), 9))"),
    kernels("offline_coverage_kernel", "for e in R_C\n", "for e in R_C if len(R_C) < 64\n"),
]

HARMLESS = [
    repset("guess_calls", "Y_i", "rest"),
    repset("guess_calls", f"J.norm < {DEPTH}", "M.ell * (k - 1) > J.norm"),
    repset("guess_calls", f"J.norm < {DEPTH}", "not J.norm >= k * M.ell - M.ell"),
    repset("guess_calls", "if not Y:", '"""Guess."""\n        if len(tuple(Y)) == 0:'),
    repset(
        "guess_calls",
        "Y_i = without_span(M, i, J[i] | {e}, Y)",
        "child = J.plus(i, e)\n                Y_i = without_span(M, i, child[i], Y=Y)",
    ),
    repset("guess_calls", "    if k > 0:  # erratum 8\n        yield", "    if k <= 0:\n        return\n    yield"),
    repset(
        "without_span",
        "tuple(a for a in Y if not M.spans(i, independent, a))",
        "tuple(\n[b for b in Y\nif not M.spans(i, independent, b)])",
    ),
    low("low_space_picks", "if j == i)", "if not i != j)"),
    streaming(
        "StreamingRepSet.arrive",
        "self.R = {a: w[a] for a in self.rep_set(self.M, w.__getitem__, self.k, tuple(w))}",
        "kept = self.rep_set(self.M, w.__getitem__, self.k, list(w))\n"
        "        self.R = {b: v for b, v in w.items() if b in kept}",
    ),
    trees("StreamingCoverage.arrive", "f_e == 0", "1 > f_e"),
    trees(
        "StreamingCoverage.find_node",
        "        for r in node.all_reps:\n",
        "        reps = node.all_reps\n        for r in reps:\n"
        "            if are_disjoint_outside(self.f, e, r, p):\n                continue\n",
    ),
    colors(
        "StreamingMaxCoverage.arrive",
        "self.streams[C].arrive(e, w_C)",
        "stream = self.streams[C]\n            stream.arrive(e, weight=w_C)",
    ),
    repset("guess_calls", "if not Y:", "if Y == ():"),
    repset("guess_calls", "        e = max(Y", "        assert Y\n        e: E\n        e = max(Y"),
    repset("MultiSet.plus", "{**self.parts, i:", "self.parts | {i:"),
    streaming("StreamingRepSet.arrive", "w.__getitem__", "lambda a: w[a]"),
    streaming("StreamingRepSet.arrive", "w.__getitem__", "w.get"),
    trees("StreamingCoverage.find_node", "(*node.children.get(r, ()), new)", "node.children.get(r, ()) + (new,)"),
    colors("color_count", "1 << max", "2 ** max"),
    colors("color_count", "max(z - 1, 0)", "(0 if z < 1 else z - 1)"),
]

_CUT = "def cut(M, w, k, T):\n    return whole(M, w, k, T[:10])\n"

# Lines to put at the end of a module. `undo` keeps the change from outliving its test.
REBINDINGS = [
    model("Matchoid.is_independent", "FREE = 'free'"),
    model("Matchoid.is_independent", "FREE = Enum('Added', {'FREE': 'free'}, type=str).FREE"),
    model(
        "Matchoid.is_loop",
        "def init(self, ell, memberships, oracle, clones):\n"
        "    vars(self).update(ell=min(ell, 99), memberships=memberships, oracle=oracle, clones=clones)\n"
        "undo.enter_context(patch.object(Matchoid, '__init__', init))",
    ),
    repset("rep_set", f"whole = rep_set\n{_CUT}rep_set = cut"),
    repset("without_span", "from functools import cache\nwithout_span = cache(without_span)"),
    repset("guess_calls", "def max(Y, key):\n    return min(Y, key=key)"),
    repset("guess_calls", "def unroll(root):\n    return root"),
    repset("guess_calls", "undo.enter_context(patch.object(Call, '__post_init__', print, create=True))"),
    streaming(
        "streaming_rep_set",
        f"whole = rep_set\n{_CUT}undo.callback(setattr, streaming_rep_set, '__defaults__', (whole,))\n"
        "streaming_rep_set.__defaults__ = (cut,)",
    ),
]
