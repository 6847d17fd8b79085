import { max, min, sum } from "../src/core/exact.js";
import { defineReduction } from "./define.js";
import { divisibleBy } from "./gadget.js";

/** The numbers scaled and shifted until they total mB and each lies strictly between B/4 and B/2. */
function restored(numbers: readonly bigint[]) {
  const m = BigInt(numbers.length / 3);
  const scaled = divisibleBy(numbers, m);
  const B = sum(scaled) / m;
  const t = [0n, B - 4n * scaled.reduce(min) + 1n, 2n * scaled.reduce(max) - B + 1n].reduce(max);
  return { x: scaled.map((x) => x + t), B: B + 3n * t, m, t };
}

export const triplesToAverages = defineReduction({
  from: "three-partition",
  to: "subset-average",
  summary: "Theorem 2, step 1: raise each number by B + 1 and append m ones",
  rules: [
    "Let the 3m numbers x total mB. If m does not divide the total, first multiply each number by m.",
    "Add t = max(0, B − 4·min + 1, 2·max − B + 1) to each number, and 3t to B.",
    "The target has the number xᵢ + B + 1 for each i, then m ones, and k = m.",
  ],
  idea: "The average is B + 1, and only the ones lie below it. So each group needs a 1, and the numbers that balance it are a triple with sum B.",
  letters({ numbers }) {
    const { m, t, B } = restored(numbers);
    return { m, t, B };
  },
  piece: (i) => [i],
  build({ numbers }) {
    const { x, B, m } = restored(numbers);
    const ones = Array<bigint>(Number(m)).fill(1n);
    return { problem: "subset-average", numbers: [...x.map((xi) => xi + B + 1n), ...ones], k: m };
  },
  lift: ({ numbers }, { parts }) => ({ parts: parts.map((triple, j) => [...triple, numbers.length + j]) }),
  extract: ({ numbers }, { parts }) => ({
    parts: parts.map((group) => group.filter((position) => position < numbers.length)),
  }),
});
