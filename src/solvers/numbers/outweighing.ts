import { ascending, sum } from "../../core/exact.js";
import type { NumberQuestion } from "../../core/question.js";
import { partCount } from "../../problems/check.js";
import type { Method } from "../method.js";

function isOutweighed(question: NumberQuestion): boolean {
  const sorted = question.numbers.toSorted(ascending);
  const parts = partCount(question);
  const company = question.problem === "partition" ? 0 : sorted.length / parts - 1;
  return (sorted[sorted.length - 1] + sum(sorted.slice(0, company))) * BigInt(parts) > sum(sorted);
}

export const outweighing: Method<NumberQuestion> = {
  name: "outweighing",
  summary: "Answers no when the largest number makes any part too heavy",
  problems: ["partition", "equipartition", "three-partition"],
  why: () => "the largest number is too large for any part",
  obstacle: (question) =>
    isOutweighed(question) ? undefined : "needs a number that is too large for any part",
  decide: () => ({ answer: "no", refutation: { kind: "outweighed", strength: "short" } }),
};
