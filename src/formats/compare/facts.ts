import type { CatalogueOption } from "../../../reductions/catalogue.js";
import { quote } from "../../core/errors.js";
import type { Instance } from "../../core/instance.js";
import type { Limits } from "../../core/limits.js";
import { tally } from "../../core/lists.js";

/** Says how a text departs from an instance, if it does. A text that cannot be read is an InputError. */
export type Comparison = (
  instance: Instance,
  text: string,
  limits: Limits & CatalogueOption,
) => string | undefined;

/** Compares two collections of facts, in any order. A fact is a line of text that has only one spelling. */
export function firstDifference(expected: Iterable<string>, found: Iterable<string>): string | undefined {
  const left = tally(expected);
  for (const fact of found) {
    const count = left.get(fact);
    if (!count) return `it has ${quote(fact)}, and the instance does not`;
    if (count === 1n) left.delete(fact);
    else left.set(fact, count - 1n);
  }
  const [lacking] = left.keys();
  return lacking === undefined ? undefined : `it lacks ${quote(lacking)}`;
}
