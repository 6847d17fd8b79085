import type { Budget } from "../../src/core/budget.js";
import { ascending, sum } from "../../src/core/exact.js";
import { tally } from "../../src/core/lists.js";
import type { NumberQuestion } from "../../src/core/question.js";
import { partCount } from "../../src/problems/check.js";
import { limitDepth, type Rules } from "./cases.js";

/**
 * A number equal to the average is a group by itself. The classes are the other distinct numbers, smallest
 * first, and `spare` counts the groups still to make. Extra groups can be merged, so "at least" is enough.
 */
export function groupRules(question: NumberQuestion, budget: Budget): Rules {
  const { numbers } = question;
  const total = sum(numbers);
  const uneven = numbers.map((y) => y * BigInt(numbers.length) - total).filter((offset) => offset !== 0n);
  const counts = tally(uneven.sort(ascending));
  const offsets = [...counts.keys()];
  const sideOf = (c: number) => (offsets[c] < 0n ? 0 : 1);

  /** How many numbers lie below the average, and how many above. Each group needs one of both. */
  function sides(left: readonly number[]): number[] {
    const sizes = [0, 0];
    for (const [c, count] of left.entries()) sizes[sideOf(c)] += count;
    return sizes;
  }

  return {
    start: {
      left: [...counts.values()].map(Number),
      spare: partCount(question) - (numbers.length - uneven.length),
    },
    spendsAll: true,
    solved: ({ spare }) => spare <= 1,
    hopeless: ({ left, spare }) => Math.min(...sides(left)) < spare,
    branch({ left, spare }, pivot, reach) {
      const rest = [...left];
      const room = sides(left).map((size) => size - (spare - 1));
      function add(c: number, from: number, before: bigint, size: number): void {
        budget.tick();
        limitDepth(size);
        const offset = before + offsets[c];
        rest[c]--;
        room[sideOf(c)]--;
        if (offset === 0n) reach({ left: rest, spare: spare - 1 });
        for (let next = from; next < offsets.length; next++) {
          // From here on the offsets are positive and growing, so an overshoot is final.
          if (offsets[next] > 0n && offset + offsets[next] > 0n) break;
          if (rest[next] > 0 && room[sideOf(next)] > 0) add(next, next, offset, size + 1);
        }
        rest[c]++;
        room[sideOf(c)]++;
      }
      add(pivot, 0, 0n, 1);
    },
  };
}
