import type { Graph } from "./graph.js";
import { indexOf } from "./graph-index.js";
import { range } from "./lists.js";

// A graph with no copies, by the positions of its vertices.

export type Neighbours = readonly ReadonlySet<number>[];

/** The two ends of each edge, in the order of the edges. */
export function endsOf(graph: Graph): [number, number][] {
  const { ends } = indexOf(graph).wiring;
  return range(graph.edges.length).map((e) => [ends[2 * e], ends[2 * e + 1]]);
}

export function neighboursOf(graph: Graph): Set<number>[] {
  const neighbours = graph.vertices.map(() => new Set<number>());
  for (const [a, b] of endsOf(graph)) {
    neighbours[a].add(b);
    neighbours[b].add(a);
  }
  return neighbours;
}

/** Joins exactly the pairs that were not joined. */
export const complementOf = (neighbours: Neighbours): Set<number>[] =>
  neighbours.map((around, v) => new Set(range(neighbours.length).filter((u) => u !== v && !around.has(u))));
