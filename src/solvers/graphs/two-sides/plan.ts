import type { Budget } from "../../../core/budget.js";
import { sum } from "../../../core/exact.js";
import { type Network, verticesOf } from "../../../core/network.js";

/** No edge joins `left` to `right`, so once the hubs have their sides the two can be swept apart. */
export interface Plan {
  readonly hubs: number[];
  readonly left: number[];
  readonly right: number[];
  /** The most vertices whose sides must be remembered at once. */
  readonly width: number;
}

/** An order in which few placed vertices at a time are open, that is, have a neighbour still to come. */
function greedyOrder({ links }: Network, start: number, budget: Budget) {
  const toCome = links.map((around) => around.size);
  const unplaced = new Set(links.keys());
  const order: number[] = [];
  const openAfter: number[][] = [];
  let open: number[] = [];
  for (let v: number | undefined = start; v !== undefined; ) {
    unplaced.delete(v);
    order.push(v);
    for (const u of links[v].keys()) toCome[u]--;
    open = [...open, v].filter((u) => toCome[u] > 0);
    openAfter.push(open);
    budget.tick(unplaced.size * open.length);
    // Fewest open vertices first; then the most edges settled; then the highest degree.
    let best: number[] = [];
    v = undefined;
    for (const next of unplaced) {
      const closes = open.filter((u) => toCome[u] === 1 && links[u].has(next)).length;
      const score = [closes - Math.min(toCome[next], 1), links[next].size - toCome[next], links[next].size];
      const differs = score.findIndex((value, i) => value !== best[i]);
      if (v === undefined || score[differs] > best[differs]) [v, best] = [next, score];
    }
  }
  return { order, openAfter, effort: openAfter.reduce((total, { length }) => total + 2 ** length, 0) };
}

export function planSweep(network: Network, budget: Budget): Plan {
  const vertices = verticesOf(network);
  const starts = vertices.toSorted((a, b) => network.links[a].size - network.links[b].size);
  const { order, openAfter } = starts
    .slice(0, Math.ceil(4000 / vertices.length))
    .map((start) => greedyOrder(network, start, budget))
    .reduce((best, other) => (other.effort < best.effort ? other : best));
  const width = Math.max(...openAfter.map(({ length }) => length));
  const middle = order.length >> 1;
  const hubs = openAfter[middle];
  // Meeting in the middle repeats the sweep for each way to place the hubs, and takes the square root of
  // the number of distinct weights. So many hubs pay only when the weights are large.
  if (hubs.length > (sum(network.weights) > 2n ** 20n ? 12 : 3))
    return { hubs: [], left: order, right: [], width };
  return {
    hubs,
    left: order.slice(0, middle + 1).filter((v) => !hubs.includes(v)),
    right: order.slice(middle + 1),
    width,
  };
}
