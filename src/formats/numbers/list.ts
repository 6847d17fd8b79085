import { InputError } from "../../core/errors.js";
import { type Problem, strideOf } from "../../core/problems.js";
import type { Draft } from "../draft.js";
import type { Reader, Reading } from "../reader.js";
import type { Writer } from "../writer.js";
import { looksLikeBpplib, readBpplib } from "./bpplib.js";
import { column, looksLikeTable } from "./column.js";
import { countOn, type Line, numberLines, wholeNumbers } from "./lines.js";

const valuesOf = (lines: readonly Line[]) => lines.flatMap(({ values }) => values);

const readList = (lines: readonly Line[], { notify }: Reading): Draft[] => [
  { numbers: wholeNumbers(valuesOf(lines), notify) },
];

export const list: Reader & Writer = {
  extensions: ["txt"],
  summary: "Numbers split by spaces, commas, semicolons or lines",
  read: (text, reading) =>
    readList(numberLines(text, { ...reading, commas: reading.commas ?? "split" }), reading),
  write({ numbers, k }, { warn }) {
    if (!numbers) throw new InputError("--format", "a list holds numbers, and this is a graph");
    if (k !== undefined) warn(`a list has no place for k = ${k}`);
    // On one line, the first number is never taken for a count.
    return [numbers.join(" ")];
  },
};

export const countFirst: Reader = {
  summary: "A list whose first number counts the numbers after it",
  read(text, reading) {
    const [{ place = "", values = [] } = {}, ...rest] = numberLines(text, reading);
    const lines = [{ place, values: values.slice(1) }, ...rest];
    const found = valuesOf(lines).length;
    if (values.length === 0) throw new InputError("", "expected a count, got no number");
    if (!values[0].equals(found))
      throw new InputError(place, `announces ${values[0].toFraction()} numbers, but ${found} follow`);
    return readList(lines, reading);
  },
};

/** The first line counts the numbers after it, and the problem can have that many. */
function looksCountFirst([header, ...lines]: readonly Line[], problem: Problem | undefined): boolean {
  const found = valuesOf(lines).length;
  return countOn(header) === BigInt(found) && found > 1 && found % strideOf(problem) === 0;
}

/** Reads numbers in a layout that the file does not announce, and says which it took. */
export function guessNumbers(text: string, reading: Reading): Draft[] {
  const { problem, notify } = reading;
  if (reading.column !== undefined || looksLikeTable(text, reading)) return column.read(text, reading);
  const lines = numberLines(text, reading);
  const hint = "--input-format list reads every line as numbers";
  if (looksCountFirst(lines, problem)) {
    notify(`${lines[0].place} is read as the count of the numbers after it; ${hint}`);
    return readList(lines.slice(1), reading);
  }
  if (looksLikeBpplib(lines, problem)) {
    notify(`read as BPPLIB, with a count and a capacity before the items; ${hint}`);
    return [readBpplib(lines, reading)];
  }
  const width = lines[0]?.values.length;
  if (
    lines.length > 2 &&
    width > 1 &&
    lines.every(({ values }, i) => values.length === width && values[0].equals(i + 1))
  )
    notify(
      "the first column is read as numbers, though it counts the rows; --column 2 takes one column only",
    );
  return readList(lines, reading);
}
