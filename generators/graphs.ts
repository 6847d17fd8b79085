import { fraction } from "../src/core/exact.js";
import type { Graph } from "../src/core/graph.js";
import { memoised, range } from "../src/core/lists.js";
import type { Random } from "../src/core/random.js";

type Pair = readonly [number, number];

/** Draws a graph with `count` vertices and weights from 1 to `most`. */
export type GraphMaker = (count: number, most: bigint, random: Random) => Graph;

const weighted =
  (pairsOf: (count: number, random: Random) => Pair[]): GraphMaker =>
  (count, most, random) => {
    const pairs = pairsOf(count, random);
    const ids = range(count).map((v) => `v${v + 1}`);
    const share = memoised(fraction);
    const weight = () => share(random.between(1n, most));
    return {
      vertices: ids.map((id) => ({ id, weight: weight() })),
      edges: pairs.map(([a, b]) => ({ source: ids[a], target: ids[b], weight: weight() })),
    };
  };

export const pathOf = weighted((count) => range(count - 1).map((v) => [v, v + 1]));

export const starOf = weighted((count) => range(count - 1).map((v) => [0, v + 1]));

/** A third of the vertices make a path, and each other hangs from one of those. */
export const caterpillarOf = weighted((count, random) => {
  const spine = Math.ceil(count / 3);
  return range(count - 1).map((v) => [v + 1 < spine ? v : random.index(spine), v + 1]);
});

/** A uniform labelled tree: the first entries of a random walk on the complete graph. */
export const randomTree = weighted((count, random) => {
  const labels = random.shuffled(range(count));
  // Aldous's shortcut for that walk: vertex v hangs from a uniform vertex, or from the one before it if that comes first.
  return range(count - 1).map((v) => [labels[Math.min(v, random.index(count))], labels[v + 1]]);
});

/** Each new vertex joins both ends of an edge of a growing 2-tree. After the first triangle, a quarter of them skip one end. */
export const partialTwoTree = weighted((count, random) => {
  const frame: Pair[] = count > 1 ? [[0, 1]] : [];
  const pairs = [...frame];
  for (let v = 2; v < count; v++) {
    const joins = random.shuffled(frame[random.index(frame.length)]).map((end): Pair => [end, v]);
    frame.push(...joins);
    pairs.push(...joins.slice(v > 2 && random.index(4) === 0 ? 1 : 0));
  }
  return pairs;
});

/** The paper's Example 1, on which Theorem 1 is sharp as t grows: a centre of weight k, and k leaves of weight t. */
export const starOfExample1 = (k: bigint, t: bigint): Graph => ({
  vertices: [
    { id: "centre", weight: fraction(k) },
    { id: "leaf", weight: fraction(t), copies: k },
  ],
  edges: [{ source: "centre", target: "leaf", weight: fraction(1n) }],
});
