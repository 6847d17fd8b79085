import { fraction, max, min } from "../src/core/exact.js";
import type { Graph } from "../src/core/graph.js";
import { complement, groupBy, range } from "../src/core/lists.js";
import type { Random } from "../src/core/random.js";
import { twoSides } from "../src/problems/max-cut.js";
import { witnessAt } from "../src/problems/vertex-sets.js";
import { planting } from "./planting.js";

/** The graph on v1, v2 and so on, with an edge of the given weight for each pair of positions. A weight of 0 is no edge. */
export function graphWith(size: number, weightOf: (a: number, b: number) => bigint): Graph {
  const vertices = range(size).map((v) => ({ id: `v${v + 1}`, weight: fraction(1n) }));
  const edges = vertices.flatMap(({ id: target }, b) =>
    range(b).flatMap((a) => {
      const weight = weightOf(a, b);
      return weight === 0n ? [] : { source: vertices[a].id, target, weight: fraction(weight) };
    }),
  );
  return { vertices, edges };
}

const coin = (random: Random) => BigInt(random.index(2));

/** A random graph of density 1/2 has a clique of about 2·log₂ n vertices by chance, and degrees show a much larger one. */
const hiddenSize = (size: number) => min(BigInt(size), BigInt(2 * size.toString(2).length - 1));

export const plantedSet = planting(
  ["independent-set", "clique", "vertex-cover"],
  ({ problem, size, k }, random) => {
    const isCover = problem === "vertex-cover";
    const count = k === undefined ? hiddenSize(size) : isCover ? BigInt(size) - k : k;
    const hidden = new Set(random.shuffled(range(size)).slice(0, Number(count)));
    const inside = problem === "clique" ? 1n : 0n;
    const graph = graphWith(size, (a, b) => (hidden.has(a) && hidden.has(b) ? inside : coin(random)));
    const outside = complement([...hidden], size);
    const taken = isCover ? outside : complement(outside, size);
    return [{ graph, k: BigInt(taken.length) }, witnessAt(graph, [taken])];
  },
);

/** The average degree is k times the bit length of k. That is near the degree at which a random graph needs more colours. */
export const plantedColouring = planting(["colouring"], ({ size, k = min(3n, BigInt(size)) }, random) => {
  const colours = random.shuffled(range(size).map((v) => v % Number(k)));
  const degree = k * BigInt(k.toString(2).length);
  const others = max(1n, (BigInt(size) * (k - 1n)) / k);
  const graph = graphWith(size, (a, b) =>
    BigInt(colours[a] !== colours[b] && random.between(1n, others) <= degree),
  );
  return [
    { graph, k },
    witnessAt(
      graph,
      groupBy(range(size), (v) => colours[v]),
    ),
  ];
});

/** Two vertices are joined with a chance of 3/5 across the hidden cut, and of 2/5 on one side. The bound is that cut. */
export const plantedCut = planting(["max-cut"], ({ size, most }, random) => {
  const sides = range(size).map(() => coin(random));
  let bound = 0n;
  const graph = graphWith(size, (a, b) => {
    const isCut = sides[a] !== sides[b];
    const weight = random.index(5) < (isCut ? 3 : 2) ? random.between(1n, most) : 0n;
    if (isCut) bound += weight;
    return weight;
  });
  return [
    { graph, bound: fraction(bound) },
    twoSides(
      graph,
      range(size).filter((v) => sides[v]),
    ),
  ];
});
