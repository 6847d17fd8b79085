import { endsOf } from "../../core/adjacency.js";
import type { Graph } from "../../core/graph.js";
import { range } from "../../core/lists.js";
import { twoSides } from "../../problems/max-cut.js";
import type { Verdict } from "../method.js";

export interface Link {
  readonly to: number;
  readonly weight: bigint;
}

/** The edges at each vertex. */
export type Links = readonly (readonly Link[])[];

export function linksOf(graph: Graph, weights: readonly bigint[]): Links {
  const links = graph.vertices.map((): Link[] => []);
  for (const [e, [a, b]] of endsOf(graph).entries()) {
    links[a].push({ to: b, weight: weights[e] });
    links[b].push({ to: a, weight: weights[e] });
  }
  return links;
}

/** The YES in which each vertex has the side 0 or 1. The side of the first vertex is listed first. */
export function splitBy(graph: Graph, sides: Uint8Array): Verdict {
  const first = range(sides.length).filter((v) => sides[v] === sides[0]);
  return { answer: "yes", solution: twoSides(graph, first).parts };
}
