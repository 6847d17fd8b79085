// The target is right, but lift shares the ones equally, however many numbers each side has.
import { defineReduction } from "gadgetry";

export default defineReduction({
  from: "partition",
  to: "equipartition",
  build: ({ numbers }) => ({
    problem: "equipartition",
    numbers: [...numbers.map((x) => x + 1n), ...numbers.map(() => 1n)],
  }),
  lift: ({ numbers }, { parts }) => ({
    parts: parts.map((part, side) => [
      ...part,
      ...numbers.map((_, i) => numbers.length + i).filter((one) => one % 2 === side),
    ]),
  }),
});
