import { GaveUp } from "../../core/errors.js";
import { ascending, sum } from "../../core/exact.js";
import type { BinPackingInstance } from "../../problems/bin-packing.js";
import type { Method } from "../method.js";
import { packedIn } from "./bins.js";

/** Whether the numbers would exactly fill a third as many bins, there are that many, and no two numbers fill one. */
function comesInTriples({ numbers, capacity, k }: BinPackingInstance): boolean {
  const count = BigInt(numbers.length);
  return (
    count % 3n === 0n &&
    count <= 3n * k &&
    3n * sum(numbers) === count * capacity &&
    sum(numbers.toSorted(ascending).slice(-2)) < capacity
  );
}

export const fullTriples: Method<BinPackingInstance> = {
  name: "full-triples",
  summary: "Asks three-partition, when the fewest bins that could do would each be full with three numbers",
  problems: ["bin-packing"],
  why: () => "the numbers would fill the bins exactly in threes",
  obstacle: (question) =>
    comesInTriples(question) ? undefined : "needs numbers that would fill the bins exactly in threes",
  decide({ numbers, k }, _, delegate) {
    const inner = delegate({ problem: "three-partition", numbers });
    const method = `full-triples+${inner.method}`;
    if (inner.answer === "yes") return { ...inner, ...packedIn(inner.solution as number[][]), method };
    if (3n * k > numbers.length) throw new GaveUp("there are no such triples, but there are bins to spare");
    const { refutation } = inner;
    return {
      ...inner,
      method,
      refutation: { kind: "full-triples", strength: refutation.strength, inner: refutation },
    };
  },
};
