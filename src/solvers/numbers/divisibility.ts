import { gcd, sum } from "../../core/exact.js";
import type { NumberQuestion } from "../../core/question.js";
import { partCount } from "../../problems/check.js";
import type { Method } from "../method.js";

export const totalDivides = (question: NumberQuestion): boolean =>
  (sum(question.numbers) / question.numbers.reduce(gcd)) % BigInt(partCount(question)) === 0n;

export const divisibility: Method<NumberQuestion> = {
  name: "divisibility",
  summary: "Answers no when the total, in units of the gcd, does not divide among the parts",
  problems: ["partition", "equipartition", "three-partition"],
  why: () => "the total does not divide among the parts",
  obstacle: (question) => (totalDivides(question) ? "needs a total that does not divide" : undefined),
  decide: () => ({ answer: "no", refutation: { kind: "indivisible", strength: "short" } }),
};
