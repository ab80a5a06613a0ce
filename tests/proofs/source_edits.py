"""Edits for the level `source`: a module, the function whose contract is at stake, some text, and its replacement."""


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
    repset("guess_calls", "in M.matroids_of(e)", "in M.matroids_of(e)[:3]"),
    repset("guess_calls", "in M.matroids_of(e)", "in M.matroids_of(e) if len(J[i]) < 7"),
    repset("guess_calls", "max(Y, key=w)", "max(Y, key=lambda a: min(w(a), 1000000))"),
    repset("guess_calls", "max(Y, key=w)", "max(set(Y), key=w)"),
    repset("guess_calls", "call, i)", "call.parent, i)"),
    repset("rep_set", "for e in call.picked}", "for e in call.picked if len(call.Y) != 1000}"),
    low("low_space_picks", DEPTH, f"min({DEPTH}, 12)"),
    low("low_space_picks", "Step(path, e, i)", "Step(path if norm < 9 else (), e, i)"),
    low("Y", "if step.i == i)", "if step.i == i and len(T) < 3000)"),
    low("steps", "lambda step: step.before", "lambda step: (s for s in step.before if s.i != step.i)"),
    low("low_space_rep_set", "in low_space_picks(M, w, k, T)}", "in low_space_picks(M, w, min(k, 8), T)}"),
    streaming("streaming_rep_set", "StreamingRepSet(M, k,", "StreamingRepSet(M, min(k, 7),"),
    streaming(
        "StreamingRepSet.after", "{**self.R, e: weight}", "{**self.R, e: weight} if len(self.R) < 500 else self.R"
    ),
    streaming("StreamingRepSet.after", "{**self.R, e: weight}", "{e: weight, **self.R}"),
    streaming("StreamingRepSet.after", "w.__getitem__", "lambda a: min(w[a], 1000000)"),
    streaming("StreamingRepSet.after", "        w = {", "        assert len(self.R) < 500\n        w = {"),
    streaming("StreamingRepSet.after", "        w = {", "        _ = lambda unused=self.R.clear(): 0\n        w = {"),
    streaming(
        "StreamingRepSet.after",
        "        w = {",
        "        if any(0 < v < 1 for v in {weight, 0}):\n            return self\n        w = {",
    ),
    streaming("StreamingRepSet.after", "        w = {", "        __w = 0\n        w = {"),
    model(
        "Matchoid.is_loop",
        "        return not all(",
        "        def unused(a: Unknown):\n            return a\n\n        return not all(",
    ),
    streaming("streaming_rep_set", ", stream)", ", stream, until=lambda state: len(state.R) > 200)"),
    trees("marginal", "- f(frozenset(A))", "- min(f(frozenset(A)), 20)"),
    trees("cover_the_same_in", " == marginal(f, x, {a, b})", " and marginal(f, x, {a}) > 6"),
    trees("are_disjoint_outside", "marginal(f, a, set(x)) ==", "min(marginal(f, a, set(x)), 5) =="),
    trees("Node.all_reps", ", reverse=True", ", reverse=len(w) < 50"),
    trees("empty_trees", "range(1, z + 1)", "range(1, min(z, 4) + 1)"),
    trees("empty_trees", "range(1, z)", "range(1, min(z, 9))"),
    trees("StreamingCoverage.find_node", "if not are_disjoint", "if node.depth < 3 and not are_disjoint"),
    trees("StreamingCoverage.find_node", "if all(cover", "if len(node.children) < 128 and all(cover"),
    trees("StreamingCoverage.with_child", "(*node.children.get(r, ()), e)", "(e,)"),
    trees("StreamingCoverage.with_child", "node.depth + 1", "min(node.depth + 1, 255)"),
    trees("StreamingCoverage.process_elem", "any(e in R_j.R for", "any(e in R_j.R or len(R_j.R) > 30 for"),
    trees("StreamingCoverage.process_elem", "-self.clock ", "-min(self.clock, 1000) "),
    trees("StreamingCoverage.after", "f_e >= self.z", "f_e >= min(self.z, 6)"),
    trees("StreamingCoverage.kernel", "in node.all_reps)\n", "in node.all_reps if node.depth < 5)\n"),
    trees("streaming_coverage", "state: state.enough", "state: state.enough or state.clock > 999"),
    elements("color_weights", "len(items) if at_most", "min(len(items), 6) if at_most"),
    colors("color_count", "max(z - 1, 0)", "min(max(z - 1, 0), 15)"),
    colors("heaviest_of_each_color", "== c), key=w)", "== c), key=lambda p: min(w(p), 99))"),
    colors("color_weights", "in subsets(tuple(heaviest))}", "in subsets(tuple(heaviest)) if len(C) <= 4}"),
    colors("StreamingMaxCoverage.after", "StreamingRepSet(self.M, self.z,", "StreamingRepSet(self.M, min(self.z, 4),"),
    colors("StreamingMaxCoverage.after", "after(e, w_C)", "after(e, min(w_C, 10000))"),
    colors(
        "streaming_coverage_kernel",
        "frozenset(self.points)",
        "frozenset(a for a in self.points if len(self.points[a]) < 8)",
    ),
    colors("color_rep_sets", "if C in own}", "if C in own and len(C) <= 4}"),
    kernels(
        "streaming_coverage_kernel", "for instance in instances]", "for instance in instances if len(instances) < 99]"
    ),
    kernels("HashColoring.__call__", "self.number(p))", "min(self.number(p), 1000000))"),
    kernels("randomized_colorings", "random_colorings(z, epsilon))", "min(random_colorings(z, epsilon), 100000))"),
    kernels("deterministic_colorings", "PerfectFamily(m, max(z, 1))", "PerfectFamily(m, min(max(z, 1), 9))"),
    kernels("offline_coverage_kernel", "for e in R_C\n", "for e in R_C if len(R_C) < 64\n"),
]

HARMLESS = [
    repset(
        "guess_calls",
        "def children(call: Call[E]) -> Iterator[Call[E]]:\n        J, Y = call.J, call.Y",
        "def children(call):\n        Y = call.Y\n        J = call.J",
    ),
    repset("guess_calls", "children", "below"),
    repset("guess_calls", f"J.norm < {DEPTH}", "M.ell * (k - 1) > J.norm"),
    repset("guess_calls", f"J.norm < {DEPTH}", "not J.norm >= k * M.ell - M.ell"),
    repset("guess_calls", "if not Y:", '"""Guess."""\n        if len(tuple(Y)) == 0:'),
    repset("guess_calls", "J[i] | {e}, Y)", "J.plus(i, e)[i], Y=Y)"),
    low("low_space_picks", "picked", "steps"),
    low("Y", "step.e for step in taken if step.i", "steps.e for steps in taken if steps.i"),
    colors("color_rep_sets", "for C in own}}", "for C in own.keys()}}"),
    trees(
        "StreamingCoverage.find_node",
        "            if not are_disjoint_outside(",
        "            if are_disjoint_outside(self.f, e, r, node.parent_elem):\n"
        "                continue\n            if not are_disjoint_outside(",
    ),
    repset("guess_calls", "k <= 0", "not 0 < k"),
    repset("guess_calls", "        e = max(Y, key=w)", "        e: E = min(Y, key=lambda a: -w(a))"),
    repset(
        "guess_calls",
        "        J, Y = call.J, call.Y\n",
        f"        J, Y = call.J, call.Y\n        if J.norm >= {DEPTH}:\n            return ()\n",
    ),
    repset(
        "without_span",
        "tuple(a for a in Y if not M.spans(i, independent, a))",
        "tuple(\n[b for b in Y\nif not M.spans(i, independent, b)])",
    ),
    low("Y", "if step.i == i)", "if not i != step.i)"),
    low("Y", "not any(M.spans", "all(not M.spans"),
    streaming(
        "StreamingRepSet.after",
        "return replace(self, R={a: w[a] for a in self.rep_set(self.M, w.__getitem__, self.k, tuple(w))})",
        "kept = self.rep_set(self.M, w.__getitem__, self.k, list(w))\n"
        "        return StreamingRepSet(self.M, self.k, self.rep_set, {b: v for b, v in w.items() if b in kept})",
    ),
    streaming("StreamingRepSet.after", "w.__getitem__", "lambda a: w[a]"),
    streaming("StreamingRepSet.after", "w.__getitem__", "w.get"),
    trees("StreamingCoverage.after", "f_e == 0", "1 > f_e"),
    trees(
        "StreamingCoverage.find_node",
        "        for r in node.all_reps:\n",
        "        reps = node.all_reps\n        for r in reps:\n",
    ),
    trees("StreamingCoverage.find_node", "all(cover_the_same_in(", "not any(not cover_the_same_in("),
    trees("StreamingCoverage.process_elem", "clock=self.clock + 1", "clock=1 - weight"),
    colors("StreamingMaxCoverage.after", "after(e, w_C)", "after(e, weight=w_C)"),
    colors("heaviest_of_each_color", "h(p) == c", "c == h(p)"),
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
    repset("guess_calls", "undo.enter_context(patch.object(MultiSet, 'plus', MultiSet))"),
    repset("rep_set", f"whole = rep_set\n{_CUT}rep_set = cut"),
    repset("without_span", "from functools import cache\nwithout_span = cache(without_span)"),
    repset("guess_calls", "def max(Y, key):\n    return min(Y, key=key)"),
    repset("guess_calls", "def tree(root, children):\n    return (root,)"),
    repset("guess_calls", "undo.enter_context(patch.object(Call, '__post_init__', print, create=True))"),
    streaming(
        "streaming_rep_set",
        f"whole = rep_set\n{_CUT}undo.callback(setattr, streaming_rep_set, '__defaults__', (whole,))\n"
        "streaming_rep_set.__defaults__ = (cut,)",
    ),
]
