import type { Budget } from "../../src/core/budget.js";
import { min } from "../../src/core/exact.js";
import { forestOf } from "../../src/core/forest.js";
import { ceilingOf, type GraphQuestion } from "../../src/core/question.js";
import { insist } from "../rejection.js";

/**
 * The paper's Algorithm 1 counts the most disjoint sets of a forest whose ratios are at most n/d. Any solution
 * of the four problems has k such sets. A group's excess is d·flow − n·weight, without the edge to its parent.
 */
export function checkTreePass(question: GraphQuestion, budget: Budget): void {
  const { weights, copies, ground, edgeWeights } = question.network;
  const forest = forestOf(question.network);
  insist(forest, "the graph has a cycle");
  const { order, parents, edges } = forest;
  const { n, d } = ceilingOf(question);
  const excess = Array.from(order, (v) => d * (ground?.[v] ?? 0n) - n * weights[v]);
  let sets = 0n;
  for (let place = order.length - 1; place >= 0; place--) {
    budget.tick();
    const isRoot = parents[place] < 0;
    const edge = isRoot ? 0n : d * edgeWeights[edges[place]];
    const isSet = excess[place] + edge <= 0n;
    if (isSet) sets += copies[order[place]];
    // Otherwise the parent takes the group in or cuts it off, whichever costs it less.
    if (!isRoot) excess[parents[place]] += copies[order[place]] * (isSet ? edge : min(edge, excess[place]));
  }
  insist(sets < question.k, `the pass finds ${sets} sets`);
}
