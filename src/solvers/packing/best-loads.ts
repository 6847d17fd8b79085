import { GaveUp } from "../../core/errors.js";
import { ascending, sum } from "../../core/exact.js";
import { range } from "../../core/lists.js";
import type { KnapsackInstance } from "../../problems/knapsack.js";
import type { Method, Verdict } from "../method.js";

/** A list that grows past this is doubling with each item, and the SAT engine has the better chance. */
const LONGEST_LIST = 1 << 19;
/** For one choice with the earlier ones that it keeps alive, apart from the digits. */
const BYTES_PER_CHOICE = 400;

/** Some of the items: the last one, and a link to the others. */
interface Choice {
  readonly load: bigint;
  readonly worth: bigint;
  readonly last?: { readonly item: number; readonly before: Choice };
}

/** Merges two lists by rising load, and keeps each choice that is worth `least`, and more than all lighter ones. */
function unbeaten(a: readonly Choice[], b: readonly Choice[], least: bigint): Choice[] {
  const kept: Choice[] = [];
  let toBeat = least - 1n;
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const choice = j === b.length || (i < a.length && a[i].load <= b[j].load) ? a[i++] : b[j++];
    if (choice.worth <= toBeat) continue;
    if (kept.at(-1)?.load === choice.load) kept.pop();
    kept.push(choice);
    toBeat = choice.worth;
  }
  return kept;
}

/** Takes each item in turn that still fits. */
function greedily({ numbers, capacity }: KnapsackInstance, order: readonly number[]): number[] {
  let room = capacity;
  return order.filter((item) => {
    const fits = numbers[item] <= room;
    if (fits) room -= numbers[item];
    return fits;
  });
}

const taking = (items: readonly number[]): Verdict => ({
  answer: "yes",
  solution: [items.toSorted((a, b) => a - b)],
});

/** The method of Nemhauser and Ullmann. Unless the greedy choice will do, a YES comes with the best choice of all. */
export const bestLoads: Method<KnapsackInstance> = {
  name: "best-loads",
  summary: "Adds one item at a time, and keeps each choice that no lighter one matches in value",
  problems: ["knapsack"],
  why: () => "few choices are worth more than all lighter ones",
  decide(question, budget) {
    const { numbers, values, capacity, target } = question;
    let choices: Choice[] = [{ load: 0n, worth: 0n }];
    let toCome = sum(values);
    const bytes = BYTES_PER_CHOICE + `${toCome * capacity}`.length;
    // With the most value for their size first, few later items improve a choice.
    const order = range(numbers.length).sort((a, b) =>
      ascending(values[b] * numbers[a], values[a] * numbers[b]),
    );
    const greedy = greedily(question, order);
    if (sum(greedy.map((item) => values[item])) >= target) return taking(greedy);
    for (const item of order) {
      if (choices.length > LONGEST_LIST)
        throw new GaveUp(`over ${LONGEST_LIST} choices would have to be kept`);
      budget.tick(1 + choices.length);
      budget.hold(2 * choices.length * bytes);
      toCome -= values[item];
      const room = capacity - numbers[item];
      const grown = choices
        .filter(({ load }) => load <= room)
        .map((before) => ({
          load: before.load + numbers[item],
          worth: before.worth + values[item],
          last: { item, before },
        }));
      choices = unbeaten(choices, grown, target - toCome);
    }
    const best = choices.at(-1);
    if (!best || best.worth < target)
      return { answer: "no", refutation: { kind: "best-loads", strength: "replayed" } };
    const taken: number[] = [];
    for (let link = best.last; link; link = link.before.last) taken.push(link.item);
    return taking(taken);
  },
};
