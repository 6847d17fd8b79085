import { sum } from "../../core/exact.js";
import { complement } from "../../core/lists.js";
import type { NumberQuestion } from "../../core/question.js";
import type { Verdict } from "../method.js";

/** Items that split evenly exactly when the question's numbers do. An offset above the total equalises the counts. */
export function itemsToHalve({ problem, numbers }: NumberQuestion): readonly bigint[] {
  if (problem === "partition") return numbers;
  const offset = sum(numbers) + 1n;
  return numbers.map((x) => x + offset);
}

export const splitAt = (side: number[], count: number): Verdict => ({
  answer: "yes",
  solution: [side, complement(side, count)],
});
