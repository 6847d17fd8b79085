import { ascending, max, sum } from "../src/core/exact.js";
import { groupBy, range } from "../src/core/lists.js";
import type { Random } from "../src/core/random.js";
import { refuse } from "./family.js";
import { evenTriples, randomMatching, triplesFor } from "./kinds/triples.js";
import { planting } from "./planting.js";

function numbersWithHalf(size: number, most: bigint, random: Random) {
  const numbers = range(size).map(() => random.between(1n, most));
  const taken = random
    .shuffled(range(size))
    .slice(size >> 1)
    .sort((a, b) => a - b);
  return {
    numbers,
    taken,
    totalOf: (list: readonly bigint[]) => sum(taken.map((position) => list[position])),
  };
}

export const plantedSubset = planting(["subset-sum"], ({ size, most }, random) => {
  const { numbers, taken, totalOf } = numbersWithHalf(size, most, random);
  return [{ numbers, target: totalOf(numbers) }, { parts: [taken] }];
});

/** A value is close to its number, since a greedy choice would find a solution among independent values. */
export const plantedKnapsack = planting(["knapsack"], ({ size, most }, random) => {
  const { numbers, taken, totalOf } = numbersWithHalf(size, most, random);
  const values = numbers.map((x) => max(1n, x - random.between(0n, most >> BigInt(size >> 1))));
  return [{ numbers, values, capacity: totalOf(numbers), target: totalOf(values) }, { parts: [taken] }];
});

/** Each bin is cut at random places, so all are exactly full. */
export const plantedBins = planting(
  ["bin-packing"],
  ({ size, most, k = max(1n, BigInt(size >> 2)) }, random) => {
    const bins = groupBy(random.shuffled(range(size)).entries(), ([i]) => i % Number(k));
    if (most < bins[0].length) refuse("--max", `a bin of ${most} cannot hold ${bins[0].length} numbers`);
    const numbers: bigint[] = [];
    for (const bin of bins) {
      const cuts = new Set([0n, most]);
      while (cuts.size <= bin.length) cuts.add(random.between(1n, most));
      const ends = [...cuts].sort(ascending);
      for (const [i, [, position]] of bin.entries()) numbers[position] = ends[i + 1] - ends[i];
    }
    return [
      { numbers, capacity: most, k },
      { parts: bins.map((bin) => bin.map(([, position]) => position)) },
    ];
  },
);

/** A matching, among triples that hold each value equally often. */
export const plantedMatching = planting(["3d-matching"], ({ size }, random) => {
  const hidden = randomMatching(size, random);
  const triples = random.shuffled([...hidden, ...evenTriples(size, triplesFor(size) - size, random)]);
  const isHidden = new Set(hidden);
  return [{ size, triples }, { parts: [triples.flatMap((triple, t) => (isHidden.has(triple) ? t : []))] }];
});
