import type { Budget } from "../../src/core/budget.js";
import { GaveUp } from "../../src/core/errors.js";
import { sum } from "../../src/core/exact.js";
import { type Forest, forestOf, isForest } from "../../src/core/forest.js";
import { writeOut } from "../../src/core/network.js";
import type { GraphQuestion } from "../../src/core/question.js";
import { insist } from "../rejection.js";
import { limitDepth } from "./cases.js";

/**
 * For ncp-max on a forest, whose components hang from the first vertex by edges of weight 0. By the paper's
 * Lemma 6, some best partition cuts at most max(2k² − 6k − 3, k − 1) edges. From the root down, each vertex
 * stays in its parent's part, or takes its whole subtree to another.
 */
export function checkEdgeSets(question: GraphQuestion, budget: Budget): void {
  insist(isForest(question.network), "the graph has a cycle");
  if (sum(question.network.copies) > 1_000_000n)
    throw new GaveUp("over a million vertices are too many to check");
  const network = writeOut(question.network);
  const { order, parents, edges } = forestOf(network) as Forest;
  const { n, d } = question.bound;
  const k = Number(question.k);
  const mostCuts = Math.max(2 * k * k - 6 * k - 3, k - 1);
  const parentOf = (place: number) => Math.max(parents[place], 0);
  const subtrees = Array.from(order, (v) => n * network.weights[v]);
  for (let place = order.length - 1; place > 0; place--) subtrees[parentOf(place)] += subtrees[place];

  /** Given the parts of the vertices before `from`, and each part's d·cut − n·weight if no more edges are cut. */
  const parts = new Int32Array(order.length);
  function cutMore(from: number, excess: readonly bigint[], cuts: number): void {
    limitDepth(cuts);
    insist(excess.length < k || excess.some((value) => value > 0n), "a partition meets the bound");
    for (
      let place = from;
      place < order.length && cuts + Math.max(1, k - excess.length) <= mostCuts;
      place++
    ) {
      const home = parts[parentOf(place)];
      const edge = edges[place] < 0 ? 0n : d * network.edgeWeights[edges[place]];
      for (let part = 0; part <= excess.length && part < k; part++) {
        if (part === home) continue;
        budget.tick();
        const next = [...excess];
        next[home] += edge + subtrees[place];
        next[part] = (next[part] ?? 0n) + edge - subtrees[place];
        parts[place] = part;
        cutMore(place + 1, next, cuts + 1);
      }
      parts[place] = home;
    }
  }
  cutMore(1, [-subtrees[0]], 0);
}
