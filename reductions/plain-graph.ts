import { fraction } from "../src/core/exact.js";
import type { Graph } from "../src/core/graph.js";
import { partOf } from "../src/core/parts.js";
import type { GraphWitness } from "../src/core/witness.js";
import { edge, vertex } from "./gadget.js";

// Graphs with no weights, as the textbook reductions build them.

export type Pair = readonly [string, string];

export const plainGraph = (ids: readonly string[], pairs: readonly Pair[]): Graph => ({
  vertices: ids.map((id) => vertex(id, 1n)),
  edges: pairs.map(([a, b]) => edge(a, b)),
});

export const withoutWeights = ({ vertices, edges }: Graph): Graph => ({
  vertices: vertices.map(({ id }) => vertex(id, 1n)),
  edges: edges.map((joined) => ({ ...joined, weight: fraction(1n) })),
});

export const idsOf = ({ vertices }: Graph): string[] => vertices.map(({ id }) => id);

export const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((a, i) => items.slice(i + 1).map((b): [T, T] => [a, b]));

export const witnessOf = (...parts: (readonly string[])[]): GraphWitness => ({
  parts: parts.map((part) => partOf(part)),
});

/** The vertex of a literal: t3 says that variable 3 is true, and f3 that it is false. */
export const literalId = (literal: number): string => (literal > 0 ? `t${literal}` : `f${-literal}`);
