import { fraction } from "../src/core/exact.js";
import type { Graph } from "../src/core/graph.js";
import { memoised, range } from "../src/core/lists.js";
import type { Random } from "./random.js";

function weighted(count: number, pairs: readonly [number, number][], most: bigint, random: Random): Graph {
  const ids = range(count).map((v) => `v${v + 1}`);
  const share = memoised(fraction);
  const weight = () => share(random.between(1n, most));
  return {
    vertices: ids.map((id) => ({ id, weight: weight() })),
    edges: pairs.map(([a, b]) => ({ source: ids[a], target: ids[b], weight: weight() })),
  };
}

/** A path with weights from 1 to `most`. */
export const pathOf = (count: number, most: bigint, random: Random): Graph =>
  weighted(
    count,
    range(count - 1).map((v) => [v, v + 1]),
    most,
    random,
  );

/** A uniform labelled tree with weights from 1 to `most`: the first entries of a random walk on the complete graph. */
export function randomTree(count: number, most: bigint, random: Random): Graph {
  const labels = random.shuffled(range(count));
  // Aldous's shortcut for that walk: vertex v hangs from a uniform vertex, or from the one before it if that comes first.
  const pairs = range(count - 1).map((v): [number, number] => [
    labels[Math.min(v, random.index(count))],
    labels[v + 1],
  ]);
  return weighted(count, pairs, most, random);
}

/** The paper's Example 1, on which Theorem 1 is sharp as t grows: a centre of weight k, and k leaves of weight t. */
export const starOfExample1 = (k: bigint, t: bigint): Graph => ({
  vertices: [
    { id: "centre", weight: fraction(k) },
    { id: "leaf", weight: fraction(t), copies: k },
  ],
  edges: [{ source: "centre", target: "leaf", weight: fraction(1n) }],
});
