// Branch and bound, as a solver of the problem `coverage`.
//
// Run:  matchoid conform -- node examples/coverage.js

function solve({ sets, weights, k }) {
  const times = weights.map(() => 0); // how many chosen sets cover each point
  const chosen = [];
  let best = { value: 0, sets: [] };

  function extend(value, candidates) {
    if (value > best.value) best = { value, sets: [...chosen] };
    const order = candidates
      .map(({ j }) => ({ j, gain: sets[j].reduce((sum, p) => sum + (times[p] ? 0 : weights[p]), 0) }))
      .sort((a, b) => b.gain - a.gain);
    for (const [place, { j, gain }] of order.entries()) {
      // No set gains more later than it would now.
      const hope = order.slice(place, place + k - chosen.length).reduce((sum, next) => sum + next.gain, 0);
      if (chosen.length === k || value + hope <= best.value) return;
      chosen.push(j);
      for (const p of sets[j]) times[p]++;
      extend(value + gain, order.slice(place + 1));
      for (const p of sets[j]) times[p]--;
      chosen.pop();
    }
  }

  extend(0, sets.map((_, j) => ({ j })));
  return { op: "result", sets: best.sets };
}

const hello = { op: "hello", name: "coverage.js", tasks: ["max-coverage"], problem: "coverage" };
require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const message = JSON.parse(line);
  console.log(JSON.stringify(message.op === "hello" ? hello : solve(message)));
});
