import type { Budget } from "../../src/core/budget.js";
import { GaveUp } from "../../src/core/errors.js";
import { abs, ascending, bitLength, gcd, sum } from "../../src/core/exact.js";
import type { NumberQuestion } from "../../src/core/question.js";
import { insist } from "../rejection.js";

/**
 * Items that split evenly exactly when the answer is yes. Raised by more than the whole total, numbers can only
 * balance when the counts do too. A subset with the sum t differs from the rest by |total - 2t|, which one more item makes up.
 */
export function toBalance({ problem, numbers, target }: NumberQuestion & { target?: bigint }): bigint[] {
  const total = sum(numbers);
  if (target !== undefined)
    return total === 2n * target ? [...numbers] : [...numbers, abs(total - 2n * target)];
  const raise = problem === "equipartition" ? total + 1n : 0n;
  return numbers.map((x) => x + raise);
}

/** Bit s of `sums` is set when some subset totals s units. */
export function checkBitset(question: NumberQuestion, budget: Budget): void {
  const items = toBalance(question);
  const unit = items.reduce(gcd);
  const total = sum(items) / unit;
  if (total > 2n ** 29n) throw new GaveUp("the total is too large for a bit set");
  budget.hold(Number(total) / 2);
  let sums = 1n;
  for (const item of items.sort(ascending)) {
    budget.tick(Number(total) / 64);
    sums = BigInt.asUintN(Number(total / 2n) + 1, sums | (sums << (item / unit)));
  }
  insist(
    total % 2n !== 0n || sums >> (total / 2n) === 0n,
    "the numbers do split evenly, or reach the target",
  );
}

function subsetSums(numbers: readonly bigint[], budget: Budget): bigint[] {
  const bytes = 64 + bitLength(sum(numbers)) / 8;
  let sums = [0n];
  for (const x of numbers) {
    budget.tick(sums.length);
    budget.hold(2 * sums.length * bytes);
    const both = sums.concat(sums.map((s) => s + x)).sort(ascending);
    sums = both.filter((s, i) => s !== both[i - 1]);
  }
  return sums;
}

/** No subset of the first half of the list and subset of the second add up to half the total. */
export function checkSubsetSums(question: NumberQuestion, budget: Budget): void {
  const items = toBalance(question);
  const total = sum(items);
  const first = subsetSums(items.slice(0, items.length >> 1), budget);
  const second = subsetSums(items.slice(items.length >> 1), budget);
  let j = second.length - 1;
  for (const s of first) {
    while (j > 0 && 2n * (s + second[j]) > total) j--;
    insist(2n * (s + second[j]) !== total, "the numbers do split evenly, or reach the target");
  }
}
