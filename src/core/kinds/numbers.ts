import { InputError } from "../errors.js";
import { range } from "../lists.js";
import type { NumberWitness } from "../witness.js";
import type { Kind } from "./kind.js";

/** A list of positive integers. A witness names them by position. */
export const numbersKind: Kind<{ readonly numbers: readonly bigint[] }, NumberWitness> = {
  noun: "numbers",
  fields: ["numbers"],
  check({ numbers }) {
    if (numbers.length === 0) throw new InputError("numbers", "expected at least one number, got none");
    numbers.forEach((x, i) => {
      if (typeof x !== "bigint") throw new InputError(`numbers[${i}]`, `expected a bigint, got ${typeof x}`);
      if (x <= 0n) throw new InputError(`numbers[${i}]`, `expected a positive integer, got ${x}`);
    });
  },
  count: ({ numbers }) => BigInt(numbers.length),
  items: ({ numbers }) => range(numbers.length),
  *facts({ numbers }) {
    yield ["the count of numbers", `${numbers.length}`];
    for (const [i, x] of numbers.entries()) yield [`numbers[${i}]`, `${x}`];
  },
  isPart: Array.isArray,
  strayIn({ numbers }, { parts }) {
    for (const part of parts)
      for (const position of part)
        if (!Number.isInteger(position) || position < 0 || position >= numbers.length)
          return `there is no position ${position}`;
    return undefined;
  },
  shuffled({ numbers }, random) {
    const olds = random.shuffled(range(numbers.length));
    const news: number[] = [];
    for (const [position, old] of olds.entries()) news[old] = position;
    const moved =
      (map: number[]) =>
      ({ parts }: NumberWitness) => ({ parts: parts.map((part) => part.map((i) => map[i])) });
    return { data: { numbers: olds.map((old) => numbers[old]) }, there: moved(news), back: moved(olds) };
  },
};
