// The reference: every assignment is tried, and nothing is shared with the solvers or the checkers.
import Fraction from "fraction.js";
import { judgedCandidates, textbook } from "./brute-textbook.js";

const total = (values) => values.reduce((a, b) => a + b, 0n);

/** Each way to put the items in exactly k unlabelled, non-empty groups, leaving some out if allowed. */
export function* groupings(items, k, mayLeaveOut = false, groups = []) {
  if (groups.length + items.length < k) return;
  if (items.length === 0) {
    yield groups;
    return;
  }
  const [item, ...rest] = items;
  for (const [i, group] of groups.entries())
    yield* groupings(rest, k, mayLeaveOut, groups.with(i, [...group, item]));
  if (groups.length < k) yield* groupings(rest, k, mayLeaveOut, [...groups, [item]]);
  if (mayLeaveOut) yield* groupings(rest, k, mayLeaveOut, groups);
}

function* numberWitnesses({ problem, numbers, k }) {
  const n = numbers.length;
  const count = { partition: 2, equipartition: 2, "three-partition": n / 3 }[problem] ?? Number(k);
  const good = (part) => {
    const share = total(part.map((i) => numbers[i]));
    if (problem === "subset-average") return share * BigInt(n) === total(numbers) * BigInt(part.length);
    return share * BigInt(count) === total(numbers) && (problem === "partition" || part.length * count === n);
  };
  for (const parts of groupings([...numbers.keys()], count)) if (parts.every(good)) yield { parts };
}

/** Every solution of a graph instance with its cost, whatever the bound. */
function* solutions({ problem, graph, k }) {
  const copies = graph.vertices.flatMap((v) =>
    Array.from({ length: Number(v.copies ?? 1n) }, () => ({ ...v })),
  );
  const ratios = new Map();
  const ratio = (part) => {
    const key = part.join();
    if (!ratios.has(key)) {
      let cut = new Fraction(0);
      let weight = new Fraction(0);
      for (const a of part) {
        weight = weight.add(copies[a].weight);
        cut = cut.add(copies[a].ground ?? 0);
        for (const [b, other] of copies.entries()) {
          const ends = [copies[a].id, other.id];
          const edge = graph.edges.find((e) => ends.includes(e.source) && ends.includes(e.target));
          if (edge && !part.includes(b)) cut = cut.add(edge.weight);
        }
      }
      ratios.set(key, cut.div(weight));
    }
    return ratios.get(key);
  };
  for (const parts of groupings([...copies.keys()], Number(k), problem.startsWith("ipp"))) {
    const all = parts.map(ratio);
    const cost = problem.endsWith("max")
      ? all.reduce((a, b) => (a.compare(b) > 0 ? a : b))
      : all.reduce((a, b) => a.add(b)).div(Number(k));
    yield { cost, ids: () => parts.map((part) => part.map((a) => copies[a].id)) };
  }
}

export function bruteOptimum(instance) {
  let best = null;
  for (const { cost } of solutions(instance)) if (!best || cost.compare(best) < 0) best = cost;
  return best;
}

export function* allWitnesses(instance) {
  if (instance.problem in textbook) {
    for (const [witness, isRight] of judgedCandidates(instance)) if (isRight) yield witness;
    return;
  }
  if (!instance.graph) {
    yield* numberWitnesses(instance);
    return;
  }
  const takeOf = (ids) => new Map(ids.map((id) => [id, BigInt(ids.filter((other) => other === id).length)]));
  for (const { cost, ids } of solutions(instance)) {
    if (cost.compare(instance.bound) <= 0)
      yield { parts: ids().map((part) => ({ take: takeOf(part), times: 1n })) };
  }
}

export const bruteAnswer = (instance) => (allWitnesses(instance).next().done ? "no" : "yes");
