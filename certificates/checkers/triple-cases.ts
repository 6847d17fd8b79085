import { ascending, sum } from "../../src/core/exact.js";
import { tally } from "../../src/core/lists.js";
import type { NumberQuestion } from "../../src/core/question.js";
import type { Rules } from "./cases.js";

/** The classes are the distinct numbers, smallest first, and `spare` is always 0. */
export function tripleRules({ numbers }: NumberQuestion): Rules {
  const counts = tally(numbers.toSorted(ascending));
  const values = [...counts.keys()];
  const m = numbers.length / 3;
  const total = sum(numbers);
  return {
    start: { left: [...counts.values()].map(Number), spare: 0 },
    spendsAll: true,
    solved: ({ left }) => left.every((count) => count === 0),
    hopeless: () => false,
    branch({ left, spare }, pivot, reach) {
      const excess = (b: number, c: number) => BigInt(m) * (values[pivot] + values[b] + values[c]) - total;
      let c = values.length - 1;
      for (let b = 0; b <= c; b++) {
        while (c > b && excess(b, c) > 0n) c--;
        if (excess(b, c) !== 0n) continue;
        const rest = [...left];
        for (const member of [pivot, b, c]) rest[member]--;
        if (rest.every((count) => count >= 0)) reach({ left: rest, spare });
      }
    },
  };
}
