import type { Budget } from "../../core/budget.js";
import { GaveUp } from "../../core/errors.js";
import { ascending, max, min, sum } from "../../core/exact.js";
import { range } from "../../core/lists.js";
import type { BinPackingInstance } from "../../problems/bin-packing.js";
import type { Method } from "../method.js";
import { xorshift } from "../xorshift.js";
import { packedIn } from "./bins.js";
import { isOverfull } from "./overfull.js";

/** The effort is counted in splits tried. It grows with the fourth power of the count of numbers, up to this. */
const MOST_TRIES = 10_000_000;
/** Two bins share out at most this many numbers from each. */
const MOST_UNPACKED = 4;
/** How often in 100 the first of the two bins is an overfull one. Other pairs keep the packing changing. */
const FOCUS = 75;

/** Puts each number, from the largest down, in the first of k bins that has room, or else in the emptiest. */
function firstFit({ numbers, capacity, k }: BinPackingInstance, budget: Budget) {
  const bins = range(Math.min(Number(k), numbers.length)).map((): number[] => []);
  const loads = bins.map(() => 0n);
  for (const i of range(numbers.length).sort((a, b) => ascending(numbers[b], numbers[a]))) {
    const most = capacity - numbers[i];
    const first = loads.findIndex((load) => load <= most);
    const b = first < 0 ? loads.indexOf(loads.reduce(min)) : first;
    budget.tick(first < 0 ? bins.length : 1 + b);
    bins[b].push(i);
    loads[b] += numbers[i];
  }
  return { bins, loads };
}

/**
 * Takes two bins at a time, and shares their numbers out again in one of the ways that overfill them least. So an
 * excess wanders from bin to bin until it meets some room.
 */
function repack(question: BinPackingInstance, budget: Budget): number[][] | undefined {
  const { numbers, capacity } = question;
  const { bins, loads } = firstFit(question, budget);
  const below = xorshift();
  const loadOf = (bin: readonly number[]) => sum(bin.map((i) => numbers[i]));
  let tries = Math.min(numbers.length ** 4, MOST_TRIES);

  function shareOut(a: number, b: number): void {
    const items = [...bins[a].splice(0, MOST_UNPACKED), ...bins[b].splice(0, MOST_UNPACKED)];
    const total = loads[a] + loads[b];
    // Each subset of the items is a bit mask, and this is the load of bin a with it.
    const options = [loadOf(bins[a])];
    for (const i of items) options.push(...options.map((load) => load + numbers[i]));
    // Between these two loads of bin a, the excess of the pair is as small as it can be.
    const [low, high] = [total - capacity, capacity].sort(ascending);
    const misses = options.map((load) => (load < low ? low - load : max(0n, load - high)));
    const least = misses.reduce(min);
    const best = range(misses.length).filter((subset) => misses[subset] === least);
    const chosen = best[below(best.length)];
    for (const [j, i] of items.entries()) bins[chosen & (1 << j) ? a : b].push(i);
    [loads[a], loads[b]] = [options[chosen], total - options[chosen]];
    tries -= options.length;
    budget.tick(options.length);
  }

  const isOver = (b: number) => loads[b] > capacity;
  let over = range(bins.length).filter(isOver);
  while (over.length > 0 && tries > 0) {
    const a = below(100) < FOCUS ? over[below(over.length)] : below(bins.length);
    const b = (a + 1 + below(bins.length - 1)) % bins.length;
    shareOut(a, b);
    over = [...over.filter((c) => c !== a && c !== b), ...[a, b].filter(isOver)];
  }
  return over.length === 0 ? bins : undefined;
}

export const repacking: Method<BinPackingInstance> = {
  name: "repacking",
  summary: "First fit from the largest down, and then repacks two bins at a time. It never answers no",
  problems: ["bin-packing"],
  why: () => "a short local search often finds a packing",
  obstacle: (question) => (isOverfull(question) ? "needs bins with room for the numbers" : undefined),
  decide(question, budget) {
    const bins = repack(question, budget);
    if (!bins) throw new GaveUp("it found no packing");
    return packedIn(bins);
  },
};
