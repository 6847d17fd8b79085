import { range } from "../core/lists.js";
import { not, type Program } from "../core/program.js";
import { checkModelSize } from "./model.js";

/**
 * Gives each edge a direction, so that no cycle runs all one way. Returns the condition that a comes before b.
 *
 * The vertices are taken away one by one, fewest neighbours first, and the neighbours of each are joined. In the graph
 * with those new edges, a cycle has a chord at the first of its vertices to go, and whichever way that chord points it
 * closes a shorter cycle. So it is enough to forbid the triangles.
 */
export function forbidCycles(
  program: Program,
  count: number,
  edges: readonly (readonly [number, number])[],
): (a: number, b: number) => number {
  const conditions = range(count).map(() => new Map<number, number>());
  const left = range(count).map(() => new Set<number>());
  const isBefore = (a: number, b: number) => conditions[a].get(b) as number;
  // A vertex is filed again whenever its neighbours change, and only the entry under its present degree counts.
  const byDegree = range(count).map((): number[] => []);
  function join(a: number, b: number): void {
    if (conditions[a].has(b)) return;
    const variable = program.variable();
    conditions[a].set(b, variable);
    conditions[b].set(a, not(variable));
    left[a].add(b);
    left[b].add(a);
  }
  for (const [a, b] of edges) join(a, b);
  for (const v of range(count)) byDegree[left[v].size].push(v);
  for (let degree = 1; degree < count; ) {
    const v = byDegree[degree].pop();
    if (v === undefined) degree++;
    if (v === undefined || left[v].size !== degree) continue;
    const around = [...left[v]];
    checkModelSize(program.clauses.length + degree * degree);
    left[v].clear();
    for (const [i, a] of around.entries()) {
      left[a].delete(v);
      for (const b of around.slice(0, i)) {
        join(a, b);
        program.clause([isBefore(v, a), isBefore(a, b), isBefore(b, v)]);
        program.clause([isBefore(a, v), isBefore(b, a), isBefore(v, b)]);
      }
    }
    for (const a of around) byDegree[left[a].size].push(a);
    degree = Math.max(1, degree - 1);
  }
  return isBefore;
}
