import { InputError } from "../../core/errors.js";
import type { Writer } from "../writer.js";
import { type SpeltOut, spellOut } from "./spelt-out.js";

/**
 * Removes a vertex with at most two neighbours and joins those, until none is left. That succeeds exactly when the
 * treewidth is at most 2. A bag is the vertex, then the neighbours that it had.
 */
export function eliminate(count: number, edges: Iterable<readonly [number, number]>): number[][] | undefined {
  const around = Array.from({ length: count }, () => new Set<number>());
  for (const [a, b] of edges) {
    around[a].add(b);
    around[b].add(a);
  }
  const bags: number[][] = [];
  const ready = new Set([...around.keys()].filter((v) => around[v].size <= 2));
  for (const v of ready) {
    const neighbours = [...around[v]];
    bags.push([v, ...neighbours]);
    for (const u of neighbours) {
      around[u].delete(v);
      for (const other of neighbours) if (other !== u) around[u].add(other);
      if (around[u].size <= 2) ready.add(u);
    }
  }
  return bags.length === count ? bags : undefined;
}

function* pairsOf(graph: SpeltOut): Generator<[number, number]> {
  for (const [a, b] of graph.edges()) yield [a.number - 1, b.number - 1];
}

function* linesFor(bags: readonly number[][]): Generator<string> {
  const turns: number[] = Array(bags.length);
  for (const [turn, [v]] of bags.entries()) turns[v] = turn;
  yield `s td ${bags.length} ${bags.reduce((most, { length }) => Math.max(most, length), 0)} ${bags.length}`;
  for (const [turn, bag] of bags.entries()) yield `b ${turn + 1} ${bag.map((v) => v + 1).join(" ")}`;
  // A bag hangs from that of its first neighbour to go, or else from the last bag.
  for (const [turn, [, ...neighbours]] of bags.slice(0, -1).entries())
    yield `${turn + 1} ${1 + Math.min(bags.length - 1, ...neighbours.map((u) => turns[u]))}`;
}

export const treeDecomposition: Writer = {
  summary: "PACE .td: a tree decomposition of width at most 2, numbered as the .gr file is",
  extensions: ["td"],
  write(draft, writing) {
    // This is the one format that needs the whole graph at once.
    const graph = spellOut(draft, "PACE .td", { ...writing, maxVertices: writing.maxVertices ?? 2_000_000 });
    const bags = eliminate(graph.vertexCount, pairsOf(graph));
    if (!bags)
      throw new InputError(
        "--format",
        "PACE .td is written for treewidth 2 or less, and this graph has more",
      );
    return linesFor(bags);
  },
};
