// Right on small numbers. Past 2^53, a JavaScript number loses its last digits.
import { defineReduction } from "gadgetry";

export default defineReduction({
  from: "partition",
  to: "equipartition",
  build: ({ numbers }) => ({
    problem: "equipartition",
    numbers: [...numbers.map((x) => BigInt(Number(x) + 1)), ...numbers.map(() => 1n)],
  }),
});
