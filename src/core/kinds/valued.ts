import { InputError } from "../errors.js";
import type { NumberWitness } from "../witness.js";
import type { Kind } from "./kind.js";
import { checkPositive, numbersKind } from "./numbers.js";
import { reordered } from "./positions.js";

export interface Valued {
  readonly numbers: readonly bigint[];
  readonly values: readonly bigint[];
}

/** Positive integers that each have a positive value. A witness names them by position. */
export const valuedKind: Kind<Valued, NumberWitness> = {
  ...numbersKind,
  noun: "numbers with values",
  fields: ["values", "numbers"],
  check(data) {
    numbersKind.check(data);
    const { numbers, values } = data;
    if (values.length !== numbers.length)
      throw new InputError(
        "values",
        `expected one for each of the ${numbers.length} numbers, got ${values.length}`,
      );
    checkPositive(values, "values");
  },
  *facts(data) {
    yield* numbersKind.facts(data);
    for (const [i, value] of data.values.entries()) yield [`values[${i}]`, `${value}`];
  },
  shuffled({ numbers, values }, random) {
    const { olds, ...ways } = reordered(numbers.length, random);
    return {
      data: { numbers: olds.map((old) => numbers[old]), values: olds.map((old) => values[old]) },
      ...ways,
    };
  },
};
