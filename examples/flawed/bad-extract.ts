// The target is right, but extract assumes that the first part has the first number. Parts come in any order.
import { defineReduction } from "gadgetry";

export default defineReduction({
  from: "equipartition",
  to: "partition",
  build({ numbers }) {
    const total = numbers.reduce((a, b) => a + b);
    return { problem: "partition", numbers: numbers.map((x) => x + total) };
  },
  extract: (_, { parts: [first, second] }) => ({ parts: [[0, ...first.slice(1)], second] }),
});
