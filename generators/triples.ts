import { sum } from "../src/core/exact.js";
import type { NumberInstance } from "../src/core/instance.js";
import { range } from "../src/core/lists.js";
import { distinctValues, triplesWith } from "../src/solvers/numbers/values.js";
import { plantedTriples } from "./planted.js";
import type { Random } from "./random.js";

/** Whether each number is in some triple of the right sum, so that no single one gives a NO away. */
export function everyNumberFits(numbers: readonly bigint[]): boolean {
  const pool = distinctValues(numbers);
  const B = (3n * sum(numbers)) / BigInt(numbers.length);
  return pool.values.every((_, c) => !triplesWith(c, 0, pool, B).next().done);
}

/**
 * Numbers between B/4 and B/2 that total mB and each fit some triple. The answer may be either.
 * It is a walk from a planted instance: a step moves an amount between two numbers, if all still fit.
 */
export function stirredTriples(m: number, B: bigint, random: Random): NumberInstance {
  let { numbers } = plantedTriples(m, B, random);
  for (const _ of range(60 * m)) {
    const [a, b] = [random.index(3 * m), random.index(3 * m)];
    const first = random.between(B / 4n + 1n, (B - 1n) / 2n);
    const second = numbers[a] + numbers[b] - first;
    const next = numbers.with(a, first).with(b, second);
    if (a !== b && 4n * second > B && 2n * second < B && everyNumberFits(next)) numbers = next;
  }
  return { problem: "three-partition", numbers };
}
