// RepSet (Algorithms 1 and 2) behind protocol 1, with no packages and exact weights.
//
// Run:  matchoid conform -- node examples/repset.js
"use strict";

const lines = require("node:readline").createInterface({ input: process.stdin })[Symbol.asyncIterator]();

// "12", "-0.1", "2.5e3" or "1/3" as a numerator and a positive denominator.
function rational(text) {
  if (text.includes("/")) return text.split("/").map(BigInt);
  const [, whole, decimals = "", exponent = "0"] = text.match(/^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i);
  const digits = BigInt(whole + decimals);
  const shift = BigInt(exponent) - BigInt(decimals.length);
  return shift < 0n ? [digits, 10n ** -shift] : [digits * 10n ** shift, 1n];
}

async function receive() {
  const { value, done } = await lines.next();
  if (done) process.exit(0);
  // JSON.parse would round the weights to doubles, so it gets them as strings.
  const quoted = value.replace(/("weight"\s*:\s*)(-?\d[\d.eE+-]*)/g, '$1"$2"');
  return JSON.parse(quoted, (key, field) => (key === "weight" ? rational(field) : field));
}

// Send one message and return the kit's next one.
function exchange(message) {
  process.stdout.write(JSON.stringify(message) + "\n");
  return receive();
}

const ids = (elements) => elements.map((e) => e.id);
const heavierFirst = ({ weight: [a, b] }, { weight: [c, d] }) => Math.sign(Number(c * b - a * d));

async function independent(matroid, elements) {
  return (await exchange({ op: "independent", matroid, set: ids(elements) })).value;
}

async function withoutLoops(elements) {
  const good = [];
  next: for (const e of elements) {
    for (const i of e.in) if (!(await independent(i, [e]))) continue next;
    good.push(e);
  }
  return good;
}

// A joint k-representative set for elements that are no loops.
async function repset(elements, k, ell) {
  const picked = new Set();
  async function guess(J, Y, depth) {
    if (Y.length === 0) return;
    const [e, ...rest] = Y;
    picked.add(e);
    if (depth >= (k - 1) * ell) return;
    // null is the free matroid, which holds the elements that are in no other (erratum 2).
    for (const i of e.in.length ? e.in : [null]) {
      const Ji = [...(J.get(i) ?? []), e];
      const unspanned = [];
      for (const y of rest) if (!y.in.includes(i) || (await independent(i, [...Ji, y]))) unspanned.push(y);
      await guess(new Map(J).set(i, Ji), unspanned, depth + 1);
    }
  }
  // The sort is stable, so among equal weights the earlier element wins.
  await guess(new Map(), [...elements].sort(heavierFirst), 0);
  return elements.filter((e) => picked.has(e));
}

async function solve({ task, k, ell, elements }) {
  if (task === "repset") return repset(await withoutLoops(elements), k, ell);
  let kept = [];
  for (;;) {
    const arrival = await exchange({ op: "next", keep: ids(kept) });
    if (arrival.op === "end") return kept;
    for (const e of await withoutLoops([arrival.element])) kept = await repset([...kept, e], k, ell);
  }
}

async function main() {
  await receive();
  let problem = await exchange({ op: "hello", name: "repset.js", tasks: ["repset", "streaming-repset"] });
  for (;;) problem = await exchange({ op: "result", elements: ids(await solve(problem)) });
}

main();
