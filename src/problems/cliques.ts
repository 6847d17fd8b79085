import type { Neighbours } from "../core/adjacency.js";
import type { Graph } from "../core/graph.js";
import { range } from "../core/lists.js";
import { not, Program } from "../core/program.js";
import type { Model } from "./model.js";
import { witnessAt } from "./vertex-sets.js";

// Stored proofs are about models that use these greedy choices, so the choices may not change.

/** Adds to a clique each candidate that is joined to all of it, in turn. */
export function grown(clique: number[], candidates: Iterable<number>, neighbours: Neighbours): number[] {
  for (const v of candidates) if (clique.every((u) => neighbours[u].has(v))) clique.push(v);
  return clique;
}

export const byRisingDegree = (vertices: Iterable<number>, neighbours: Neighbours): number[] =>
  [...vertices].sort((a, b) => neighbours[a].size - neighbours[b].size || a - b);

/** Splits the vertices into cliques: first those that hold a triangle, and then pairs and single vertices. */
function cliqueCover(neighbours: Neighbours): number[][] {
  const free = new Set(byRisingDegree(neighbours.keys(), neighbours));
  const cliques: number[][] = [];
  for (const needsTriangle of [true, false])
    for (const v of free) {
      const around = byRisingDegree(neighbours[v], neighbours).filter((u) => free.has(u));
      const second = around.find((u) => !needsTriangle || around.some((w) => neighbours[u].has(w)));
      if (needsTriangle && second === undefined) continue;
      const clique = second === undefined ? [v] : grown([v, second], around, neighbours);
      for (const u of clique) free.delete(u);
      cliques.push(clique);
    }
  return cliques;
}

/**
 * A program whose variable v says that vertex v is in an independent set of at least `least` vertices. Such a set has
 * at most one vertex in a clique. So the program counts the cliques of a cover that stay empty, and not the vertices,
 * which is far easier for a SAT solver.
 */
function independentSetProgram(neighbours: Neighbours, least: bigint): Program {
  const program = new Program();
  const taken = range(neighbours.length).map(() => program.variable());
  for (const v of taken) for (const u of neighbours[v]) if (u < v) program.clause([not(u), not(v)]);
  const empty = cliqueCover(neighbours).map((clique) => {
    const isEmpty = program.variable();
    program.clause([...clique, isEmpty]);
    return isEmpty;
  });
  program.atMost(empty, BigInt(empty.length) - least);
  return program;
}

/** That program as a model. Its witness is the vertices on one `side` of the independent set. */
export function independentSetModel(
  graph: Graph,
  neighbours: Neighbours,
  least: bigint,
  side: "inside" | "outside",
): Omit<Model, "name"> {
  const wanted = side === "inside" ? 1n : 0n;
  return {
    program: independentSetProgram(neighbours, least),
    decode: (values) =>
      witnessAt(graph, [range(neighbours.length).filter((v) => values[v] === wanted)]).parts,
  };
}
