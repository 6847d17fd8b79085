import { sum } from "../src/core/exact.js";
import type { NumberInstance } from "../src/core/instance.js";
import { range } from "../src/core/lists.js";
import type { Random } from "./random.js";

/** `count` numbers from low to high with the given total, by rejection on the last one. */
function summingTo(total: bigint, count: number, low: bigint, high: bigint, random: Random): bigint[] {
  if (total < low * BigInt(count) || total > high * BigInt(count)) {
    throw new RangeError(`no ${count} numbers from ${low} to ${high} total ${total}`);
  }
  for (;;) {
    const first = range(count - 1).map(() => random.between(low, high));
    const last = total - sum(first);
    if (last >= low && last <= high) return [...first, last];
  }
}

/** A YES instance: m triples of sum B, each number strictly between B/4 and B/2. */
export function plantedTriples(m: number, B: bigint, random: Random): NumberInstance {
  const triples = range(m).map(() => summingTo(B, 3, B / 4n + 1n, (B - 1n) / 2n, random));
  return { problem: "three-partition", numbers: random.shuffled(triples.flat()) };
}

/** A YES instance: two halves of equal size and sum, with numbers up to `most`. */
export function plantedHalves(
  problem: "partition" | "equipartition",
  count: number,
  most: bigint,
  random: Random,
): NumberInstance {
  const first = range(count / 2).map(() => random.between(1n, most));
  const second = summingTo(sum(first), count / 2, 1n, most, random);
  return { problem, numbers: random.shuffled([...first, ...second]) };
}

/** Moves one unit from one number to another. The total stays, and the answer may be either. */
export function nudged(instance: NumberInstance, random: Random): NumberInstance {
  const [from, to] = random.shuffled(range(instance.numbers.length));
  if (to === undefined || instance.numbers[from] === 1n) return instance;
  const { numbers } = instance;
  return { ...instance, numbers: numbers.with(from, numbers[from] - 1n).with(to, numbers[to] + 1n) };
}
