import type { Budget } from "../../../core/budget.js";
import { min } from "../../../core/exact.js";
import type { Forest } from "../../../core/forest.js";
import { type Part, partOf } from "../../../core/parts.js";
import type { GraphQuestion } from "../../../core/question.js";

const [DROPPED, MERGED, CLOSED] = [0, 1, 2];

function partsOf(
  { network, k }: GraphQuestion,
  { order, parents }: Forest,
  fates: Uint8Array,
): Part<number>[] {
  const parts: Part<number>[] = [];
  const homes = new Array<Map<number, bigint> | undefined>(order.length).fill(undefined);
  let wanted = k;
  for (let place = 0; place < order.length; place++) {
    const v = order[place];
    if (fates[place] === MERGED) homes[place] = homes[parents[place]]?.set(v, network.copies[v]);
    if (fates[place] !== CLOSED || wanted === 0n) continue;
    const part = partOf([v], min(wanted, network.copies[v]));
    homes[place] = part.take as Map<number, bigint>;
    wanted -= part.times;
    parts.push(part);
  }
  return parts;
}

/**
 * k disjoint sets with ratios of at most n/d, if there are any. From the leaves up, a group whose excess
 * d·γ − n·weight can pay for the edge to its parent is a part. Any other is merged up if that costs the parent
 * less than the edge would, and dropped if not. The copies of a leaf share one fate.
 */
export function findSets(
  question: GraphQuestion,
  forest: Forest,
  budget: Budget,
): Part<number>[] | undefined {
  const { weights, copies, ground, edgeWeights } = question.network;
  const { order, parents, edges } = forest;
  const { n, d } = question.bound;
  const carried = new Array<bigint>(order.length).fill(0n);
  const fates = new Uint8Array(order.length);
  let found = 0n;
  for (let place = order.length - 1; place >= 0; place--) {
    budget.tick();
    const v = order[place];
    const parent = parents[place];
    const edge = parent < 0 ? 0n : d * edgeWeights[edges[place]];
    let excess = carried[place] - n * weights[v];
    if (ground) excess += d * ground[v];
    carried[place] = 0n;
    fates[place] = excess + edge <= 0n ? CLOSED : excess < edge ? MERGED : DROPPED;
    if (fates[place] === CLOSED) found += copies[v];
    if (found >= question.k) return partsOf(question, forest, fates);
    const passed = fates[place] === MERGED ? excess : edge;
    if (parent >= 0) carried[parent] += copies[v] === 1n ? passed : passed * copies[v];
  }
  return undefined;
}
