import type { Budget } from "../../core/budget.js";
import { bitLength, sum } from "../../core/exact.js";
import type { NumberQuestion } from "../../core/question.js";
import type { Method } from "../method.js";
import { halvingProblems, itemsToHalve, splitAt } from "./halving.js";

/** The distinct subset sums up to `most`, in rising order. Each item is one merge of two sorted lists. */
function sortedSums(items: readonly bigint[], most: bigint, budget: Budget): bigint[] {
  const bytes = 64 + bitLength(most) / 8;
  let sums = [0n];
  for (const item of items) {
    budget.hold(2 * sums.length * bytes);
    const merged: bigint[] = [];
    let plain = 0;
    for (const base of sums) {
      budget.tick();
      const raised = base + item;
      if (raised > most) break;
      while (plain < sums.length && sums[plain] < raised) merged.push(sums[plain++]);
      if (sums[plain] !== raised) merged.push(raised);
    }
    while (plain < sums.length) merged.push(sums[plain++]);
    sums = merged;
  }
  return sums;
}

/** Positions of items that total `target`. Each half is searched again for its share, so no sum stores a subset. */
function findSubset(items: readonly bigint[], target: bigint, budget: Budget): number[] | undefined {
  if (target === 0n) return [];
  if (items.length === 1) return items[0] === target ? [0] : undefined;
  const middle = items.length >> 1;
  const halves = [items.slice(0, middle), items.slice(middle)];
  const [first, second] = halves.map((half) => sortedSums(half, target, budget));
  for (let i = 0, j = second.length - 1; i < first.length && j >= 0; ) {
    const total = first[i] + second[j];
    if (total < target) i++;
    else if (total > target) j--;
    else {
      const [low, high] = [first[i], second[j]].map(
        (share, h) => findSubset(halves[h], share, budget) as number[],
      );
      return low.concat(high.map((position) => middle + position));
    }
  }
  return undefined;
}

export const meetInTheMiddle: Method<NumberQuestion> = {
  name: "meet-in-the-middle",
  summary: "Matches the subset sums of the two halves of the list",
  problems: halvingProblems,
  why: () => "the sums of each half of the list are few enough to list",
  decide(question, budget) {
    const items = itemsToHalve(question);
    const total = sum(items);
    const side = total % 2n === 0n ? findSubset(items, total / 2n, budget) : undefined;
    return side
      ? splitAt(side, question)
      : { answer: "no", refutation: { kind: "subset-sums", strength: "replayed" } };
  },
};
