// Zeros would fill up either side, but the numbers of an instance are positive.
import { defineReduction } from "gadgetry";

export default defineReduction({
  from: "partition",
  to: "equipartition",
  build: ({ numbers }) => ({ problem: "equipartition", numbers: [...numbers, ...numbers.map(() => 0n)] }),
});
