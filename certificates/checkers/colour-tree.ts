import { neighboursOf } from "../../src/core/adjacency.js";
import type { Budget } from "../../src/core/budget.js";
import { groupBy } from "../../src/core/lists.js";
import type { SizedOnGraph } from "../../src/problems/vertex-sets.js";
import type { ArgumentOf } from "../evidence.js";
import { insist } from "../rejection.js";
import { limitDepth } from "./cases.js";
import { checkOrder } from "./order.js";

/**
 * Two vertices fit if they may be in the clique, or the independent set, together. What a cover leaves out is an
 * independent set. Each line colours some candidates from 1 up, so that no two of one colour fit. Among s candidates
 * that all fit, the highest colour is then at least s. So for each vertex with such a colour, from the highest down,
 * the lines that follow must rule out s - 1 among the candidates of lower colours that fit it.
 */
export function checkColourTree(
  { problem, graph, k }: SizedOnGraph,
  { order, colourings }: ArgumentOf<"colour-tree">,
  budget: Budget,
): void {
  checkOrder(order, graph.vertices.length);
  const [neighbours, mustBeJoined] = [neighboursOf(graph), problem === "clique"];
  const fit = (u: number, v: number) => neighbours[u].has(v) === mustBeJoined;
  let next = 0;

  function ruleOut(candidates: readonly number[], size: number, depth: number): void {
    if (candidates.length < size) return;
    insist(size > 1, "a branch ends in a set that is large enough");
    limitDepth(depth);
    insist(next < colourings.length, "a branch has no colouring");
    const name = `colourings[${next}]`;
    const colours = colourings[next++].split(" ").map(Number);
    insist(
      colours.length === candidates.length &&
        colours.every((colour) => colour >= 1 && colour <= candidates.length),
      `${name} needs a colour from 1 to ${candidates.length} for each of that many candidates`,
    );
    const classes = groupBy(candidates.keys(), (i) => colours[i]);
    for (const members of classes.sort(([a], [b]) => colours[b] - colours[a]))
      for (const i of members) {
        const v = candidates[i];
        budget.tick(colours[i] < size ? members.length : candidates.length);
        insist(
          members.every((j) => j >= i || !fit(v, candidates[j])),
          `${name} gives one colour to two vertices that could both be in the set`,
        );
        if (colours[i] < size) continue;
        const lower = candidates.filter((u, j) => colours[j] < colours[i] && fit(v, u));
        ruleOut(lower, size - 1, depth + 1);
      }
  }

  ruleOut(order, Number(problem === "vertex-cover" ? BigInt(order.length) - k : k), 0);
  insist(next === colourings.length, `colourings[${next}] belongs to no branch`);
}
