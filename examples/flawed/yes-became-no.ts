// One spare 1 makes the count even, but it takes more of them to fill up a side that has few numbers.
import { defineReduction } from "gadgetry";

export default defineReduction({
  from: "partition",
  to: "equipartition",
  build: ({ numbers }) => ({
    problem: "equipartition",
    numbers: [...numbers.map((x) => x + 1n), ...(numbers.length % 2 === 1 ? [1n] : [])],
  }),
});
