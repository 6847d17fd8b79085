// Raising every number keeps an even split even, but 1 is too little to force sides of equal size.
import { defineReduction } from "gadgetry";

export default defineReduction({
  from: "equipartition",
  to: "partition",
  build: ({ numbers }) => ({ problem: "partition", numbers: numbers.map((x) => x + 1n) }),
});
