import { InputError } from "../core/errors.js";
import type { Problem } from "../core/problems.js";
import type { Draft } from "./draft.js";
import { countOn, type Line, wholeNumbers } from "./number-lines.js";
import type { Notify } from "./text.js";

const valuesOf = (lines: readonly Line[]) => lines.flatMap(({ values }) => values);

export const readList = (lines: readonly Line[], notify: Notify): Draft => ({
  numbers: wholeNumbers(valuesOf(lines), notify),
});

export function readCountFirst([header, ...lines]: readonly Line[], notify: Notify): Draft {
  const announced = countOn(header);
  const found = valuesOf(lines).length;
  if (announced === undefined)
    throw new InputError(header?.place ?? "", "expected the count of numbers alone on a line");
  if (announced !== BigInt(found))
    throw new InputError(header.place, `announces ${announced} numbers, but ${found} follow`);
  return readList(lines, notify);
}

/** The first line counts the numbers after it, and the problem can have that many. */
export function looksCountFirst([header, ...lines]: readonly Line[], problem: Problem | undefined): boolean {
  const found = valuesOf(lines).length;
  const multiple = problem === "three-partition" ? 3 : problem === "equipartition" ? 2 : 1;
  return countOn(header) === BigInt(found) && found > 1 && found % multiple === 0;
}
