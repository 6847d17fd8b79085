import type { Budget } from "../../src/core/budget.js";
import { ascending, bitLength, gcd, sum } from "../../src/core/exact.js";
import { partCount } from "../../src/core/instance.js";
import type { NumberQuestion } from "../../src/core/question.js";
import { insist } from "../rejection.js";

/** Every sum is a multiple of the numbers' gcd, so equal sums need the total to divide in that unit. */
export function checkIndivisible(question: NumberQuestion): void {
  const parts = BigInt(partCount(question));
  const units = sum(question.numbers) / question.numbers.reduce(gcd);
  insist(units % parts !== 0n, `the total does divide by ${parts}`);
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
export function checkSubsetSums({ problem, numbers }: NumberQuestion, budget: Budget): void {
  // Raised by more than the whole total, the numbers can only balance when the counts do too.
  const raise = problem === "equipartition" ? sum(numbers) + 1n : 0n;
  const items = numbers.map((x) => x + raise);
  const total = sum(items);
  const first = subsetSums(items.slice(0, items.length >> 1), budget);
  const second = subsetSums(items.slice(items.length >> 1), budget);
  let j = second.length - 1;
  for (const s of first) {
    while (j > 0 && 2n * (s + second[j]) > total) j--;
    insist(2n * (s + second[j]) !== total, "the numbers do split evenly");
  }
}
