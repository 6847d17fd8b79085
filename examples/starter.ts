// A reduction to start from. Test it with: gadgetry validate examples/starter.ts
import { defineReduction } from "gadgetry";

/** Add 1 to each of the n numbers and append n ones. The ones fill both sides up to n numbers. */
export default defineReduction({
  from: "partition",
  to: "equipartition",
  build: ({ numbers }) => ({
    problem: "equipartition",
    numbers: [...numbers.map((x) => x + 1n), ...numbers.map(() => 1n)],
  }),
  // The two maps are optional. A witness lists the positions in each part, from 0.
  lift({ numbers }, { parts: [left, right] }) {
    const ones = numbers.map((_, i) => numbers.length + i);
    return {
      parts: [
        [...left, ...ones.slice(left.length)],
        [...right, ...ones.slice(0, left.length)],
      ],
    };
  },
  extract: ({ numbers }, { parts }) => ({
    parts: parts.map((part) => part.filter((position) => position < numbers.length)),
  }),
});
