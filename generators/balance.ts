import { abs, sum } from "../src/core/exact.js";
import { range } from "../src/core/lists.js";
import type { Random } from "../src/core/random.js";

/** The size of one side of a planted split. */
export function sideSize(problem: string, size: number, random: Random): number {
  const tossed = problem === "equipartition" ? size / 2 : range(size).filter(() => random.index(2)).length;
  return Math.min(Math.max(tossed, 1, Math.floor(0.45 * size)), size - 1, Math.ceil(0.55 * size));
}

/**
 * Reorders the items, which are vectors, until the first `count` less the others is from 1 to `most` in each
 * coordinate. That difference is the item that balances them. The items keep their values, so only that last one
 * is not an independent draw. Undefined if the swaps do not get there.
 */
export function balancingItem(
  items: bigint[][],
  count: number,
  most: readonly bigint[],
  random: Random,
): bigint[] | undefined {
  let gap = most.map((_, axis) => sum(items.map((item, i) => (i < count ? item[axis] : -item[axis]))));
  const distance = (point: bigint[]) =>
    sum(point.map((x, axis) => (abs(2n * x - most[axis]) << 20n) / most[axis]));
  for (let tries = 100 + 20 * items.length; gap.some((x, axis) => x < 1n || x > most[axis]); tries--) {
    if (tries === 0 || count === items.length) return undefined;
    const [a, b] = [random.index(count), count + random.index(items.length - count)];
    const next = gap.map((x, axis) => x + 2n * (items[b][axis] - items[a][axis]));
    if (distance(next) < distance(gap)) [gap, items[a], items[b]] = [next, items[b], items[a]];
  }
  return gap;
}
