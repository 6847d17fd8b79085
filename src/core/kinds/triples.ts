import { InputError } from "../errors.js";
import { range } from "../lists.js";
import type { Triples } from "../triples.js";
import type { NumberWitness } from "../witness.js";
import type { Kind } from "./kind.js";
import { reordered, strayPosition } from "./positions.js";

/** Triples of values below a size. A witness names the triples by position. */
export const triplesKind: Kind<Triples, NumberWitness> = {
  noun: "triples",
  fields: ["triples", "size"],
  check({ size, triples }) {
    if (!Number.isSafeInteger(size) || size < 0)
      throw new InputError("size", `expected a count below 2^53, got ${size}`);
    triples.forEach((triple, t) => {
      if (!Array.isArray(triple) || triple.length !== 3)
        throw new InputError(`triples[${t}]`, "expected a list of three values");
      const stray = triple.findIndex((value) => !Number.isInteger(value) || value < 0 || value >= size);
      if (stray >= 0)
        throw new InputError(
          `triples[${t}][${stray}]`,
          `expected a value of 0 or more and below the size ${size}, got ${triple[stray]}`,
        );
    });
  },
  count: ({ triples }) => BigInt(triples.length),
  items: ({ triples }) => range(triples.length),
  *facts({ size, triples }) {
    yield ["size", `${size}`];
    yield ["the count of triples", `${triples.length}`];
    for (const [t, triple] of triples.entries()) yield [`triples[${t}]`, `[${triple}]`];
  },
  isPart: Array.isArray,
  strayIn: ({ triples }, witness) => strayPosition(triples.length, witness),
  shuffled({ size, triples }, random) {
    const { olds, ...ways } = reordered(triples.length, random);
    // The values that occur in a coordinate change places among themselves.
    const names = range(3).map((axis) => {
      const values = [...new Set(triples.map((triple) => triple[axis]))];
      return new Map(random.shuffled(values).map((value, i) => [value, values[i]]));
    });
    const renamed = olds.map((old) => triples[old].map((value, axis) => names[axis].get(value) as number));
    return { data: { size, triples: renamed }, ...ways };
  },
};
