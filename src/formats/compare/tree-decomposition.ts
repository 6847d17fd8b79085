import { spellOut } from "../graphs/spelt-out.js";
import type { Comparison } from "./facts.js";
import { Scanner } from "./scanner.js";

/** Reads PACE .td. The bags are numbered from 0 here, and the vertices from 1. */
function parseDecomposition(text: string) {
  const scanner = new Scanner(text, /(?<![^\n])c[^\n]*/g);
  const [count, largest, vertexCount] = scanner
    .expect(/s +td +(\d+) +(\d+) +(\d+)\s/y, "a header")
    .map(Number);
  const bags: Set<number>[] = [];
  for (const [number, members] of scanner.each(/b +(\d+)((?: +\d+)*)/y))
    if (Number(number) !== bags.push(new Set(members.match(/\d+/g)?.map(Number))))
      scanner.refuse("the bags in order");
  const links = [...scanner.each(/(\d+) +(\d+)/y)].map((ends) => ends.map((end) => Number(end) - 1));
  scanner.expectEnd();
  if (count !== bags.length || largest !== bags.reduce((most, { size }) => Math.max(most, size), 0))
    scanner.refuse("the bags that the header announces");
  return { bags, links, largest, vertexCount };
}

/** The parent of each bag, with -1 for the first, if the links make a tree. */
function parentsIn(count: number, links: readonly number[][]): Map<number, number> | undefined {
  if (links.length !== count - 1 || links.flat().some((bag) => bag < 0 || bag >= count)) return undefined;
  const around = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of links) {
    around[a].push(b);
    around[b].push(a);
  }
  const parents = new Map([[0, -1]]);
  for (const [bag] of parents) for (const next of around[bag]) if (!parents.has(next)) parents.set(next, bag);
  return parents.size === count ? parents : undefined;
}

/** Any tree decomposition of the graph will do, if its width is at most 2 as the format promises. */
export const asDecomposition: Comparison = (instance, text, limits) => {
  const graph = spellOut(instance, "PACE .td", { ...limits, warn: () => {} });
  const { bags, links, largest, vertexCount } = parseDecomposition(text);
  if (vertexCount !== graph.vertexCount)
    return `it has ${vertexCount} vertices, and not ${graph.vertexCount}`;
  if (largest > 3) return `its width is ${largest - 1}, and not 2 or less`;
  const parents = parentsIn(bags.length, links);
  if (!parents) return "its bags do not form a tree";

  // The bags of a vertex are connected exactly when one of them alone has no parent with that vertex.
  const tops = new Map<number, Set<number>>();
  for (const [bag, parent] of parents) {
    for (const v of bags[bag]) {
      if (v < 1 || v > vertexCount) return `the graph has no vertex ${v}`;
      if (bags[parent]?.has(v)) continue;
      if (tops.has(v)) return `the bags of vertex ${v} are not connected`;
      tops.set(v, bags[bag]);
    }
  }
  if (tops.size < vertexCount) return "a vertex is in no bag";
  // If two subtrees meet, then one of them holds the top of the other.
  for (const [{ number: a }, { number: b }] of graph.edges())
    if (!tops.get(a)?.has(b) && !tops.get(b)?.has(a)) return `no bag holds the edge ${a} ${b}`;
  return undefined;
};
