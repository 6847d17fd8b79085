import { sum } from "../../core/exact.js";
import type { BinPackingInstance } from "../../problems/bin-packing.js";
import type { Method } from "../method.js";

export function isOverfull({ numbers, capacity, k }: BinPackingInstance): boolean {
  const large = numbers.filter((x) => 2n * x > capacity);
  return sum(numbers) > k * capacity || large.length > k || large.some((x) => x > capacity);
}

export const overfull: Method<BinPackingInstance> = {
  name: "overfull",
  summary: "Answers no when the total, one number, or the count of those over half a bin is too large",
  problems: ["bin-packing"],
  why: () => "the bins plainly have too little room",
  obstacle: (question) => (isOverfull(question) ? undefined : "needs bins that plainly have too little room"),
  decide: () => ({ answer: "no", refutation: { kind: "overfull", strength: "short" } }),
};
