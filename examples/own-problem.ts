// A problem of your own. Test it with: gadgetry validate examples/own-problem.ts
import { defineProblem, defineReduction } from "gadgetry";

interface SubsetSum {
  items: number[];
  goal: number;
}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

function* lists(length: number, letters: number[]): Generator<number[]> {
  if (length === 0) yield [];
  else for (const start of lists(length - 1, letters)) for (const last of letters) yield [...start, last];
}

/** Do some of the items sum to the goal? A witness has a 0 or a 1 for each item. */
const subsetSum = defineProblem<SubsetSum, number[]>({
  name: "subset-sum",
  candidates: ({ items }) => lists(items.length, [0, 1]),
  isWitness: ({ items, goal }, taken) => sum(items.filter((_, i) => taken[i] === 1)) === goal,
  size: ({ items }) => items.length,
  *instances(size) {
    for (const items of lists(size, [1, 3, 7]))
      for (let goal = 0; goal <= sum(items); goal++) yield { items, goal };
  },
});

/** The two new numbers cannot share a side, and the items beside the first make up the goal. */
export default defineReduction({
  from: subsetSum,
  to: "partition",
  build: ({ items, goal }) => ({
    problem: "partition",
    numbers: [...items, 2 * sum(items) - goal, sum(items) + goal].map(BigInt),
  }),
  extract({ items }, { parts }) {
    const side = parts.find((part) => part.includes(items.length));
    return items.map((_, i) => (side?.includes(i) ? 1 : 0));
  },
});
