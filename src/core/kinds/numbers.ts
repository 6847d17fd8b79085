import { InputError } from "../errors.js";
import { range } from "../lists.js";
import type { NumberWitness } from "../witness.js";
import type { Kind } from "./kind.js";
import { reordered, strayPosition } from "./positions.js";

export function checkPositive(list: readonly bigint[], field: string): void {
  list.forEach((x, i) => {
    if (typeof x !== "bigint") throw new InputError(`${field}[${i}]`, `expected a bigint, got ${typeof x}`);
    if (x <= 0n) throw new InputError(`${field}[${i}]`, `expected a positive integer, got ${x}`);
  });
}

/** A list of positive integers. A witness names them by position. */
export const numbersKind: Kind<{ readonly numbers: readonly bigint[] }, NumberWitness> = {
  noun: "numbers",
  fields: ["numbers"],
  check({ numbers }) {
    if (numbers.length === 0) throw new InputError("numbers", "expected at least one number, got none");
    checkPositive(numbers, "numbers");
  },
  count: ({ numbers }) => BigInt(numbers.length),
  items: ({ numbers }) => range(numbers.length),
  *facts({ numbers }) {
    yield ["the count of numbers", `${numbers.length}`];
    for (const [i, x] of numbers.entries()) yield [`numbers[${i}]`, `${x}`];
  },
  isPart: Array.isArray,
  strayIn: ({ numbers }, witness) => strayPosition(numbers.length, witness),
  shuffled({ numbers }, random) {
    const { olds, ...ways } = reordered(numbers.length, random);
    return { data: { numbers: olds.map((old) => numbers[old]) }, ...ways };
  },
};
