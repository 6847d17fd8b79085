import { range } from "../../src/core/lists.js";
import type { Random } from "../../src/core/random.js";
import type { Triples } from "../../src/core/triples.js";
import { choices, type Sampler, sizeFor } from "./sampler.js";

/** Triples that hold each value once in each coordinate. */
export function randomMatching(size: number, random: Random): number[][] {
  const orders = range(3).map(() => random.shuffled(range(size)));
  return range(size).map((i) => orders.map((order) => order[i]));
}

/** Near this count, about half of all lists of triples have a matching. */
export const triplesFor = (size: number): number => Math.round((size * (size < 10 ? 20 + size : 30)) / 10);

/** Each value is in equally many triples, give or take one, so that no answer is plain from a missing value. */
export function evenTriples(size: number, count: number, random: Random): number[][] {
  const columns = range(3).map(() => random.shuffled(range(count).map((t) => t % size)));
  return range(count).map((t) => columns.map((column) => column[t]));
}

/** The size of a list of triples is their count, and `most` is the count of values. */
export const triplesSampler: Sampler<Triples> = {
  usual: () => ({ size: 4, most: 2n }),
  *all(count, most) {
    const size = Number(most);
    if (count === 1) {
      for (const few of [0, 1]) yield { size: few, triples: [] };
      for (const repeats of [1, 2]) yield { size: 1, triples: range(repeats).map(() => [0, 0, 0]) };
    }
    const all = range(size ** 3).map((t) => [size ** 2, size, 1].map((unit) => Math.floor(t / unit) % size));
    for (const chosen of choices(all.length, count)) yield { size, triples: chosen.map((t) => all[t]) };
  },
  few(reach, random) {
    const size = sizeFor(reach, 2, 4, random);
    return { size, triples: evenTriples(size, size + 1 + random.index(size), random) };
  },
  /** Moves one value of one triple. */
  nudged({ size, triples }, _, random) {
    const t = random.index(triples.length);
    return { size, triples: triples.with(t, triples[t].with(random.index(3), random.index(size))) };
  },
  /** Fewer triples, and a triple taken away with its three values. */
  *smaller(instance) {
    const { size, triples } = instance;
    for (const t of triples.keys()) yield { ...instance, triples: triples.toSpliced(t, 1) };
    for (const gone of triples) {
      const apart = triples.filter((triple) => triple.every((value, axis) => value !== gone[axis]));
      const closed = apart.map((triple) => triple.map((value, axis) => value - Number(value > gone[axis])));
      yield { ...instance, size: size - 1, triples: closed };
    }
  },
  uniform: (size, _, random) => ({ size, triples: evenTriples(size, triplesFor(size), random) }),
  amounts: () => [],
};
