import { InputError } from "../../core/errors.js";
import { parametersOf, spellValue } from "../../core/instance.js";
import { strideOf } from "../../problems/catalogue.js";
import type { Draft } from "../draft.js";
import type { Guess } from "../guess.js";
import type { Reader, Reading } from "../reader.js";
import type { Writer } from "../writer.js";
import { countOn, type Line, numberLines, valuesOf, wholeNumbers } from "./lines.js";

const readList = (lines: readonly Line[], { notify }: Reading): Draft[] => [
  { numbers: wholeNumbers(valuesOf(lines), notify) },
];

export const list: Reader & Writer = {
  extensions: ["txt"],
  summary: "Numbers split by spaces, commas, semicolons or lines",
  read: (text, reading) =>
    readList(numberLines(text, { ...reading, commas: reading.commas ?? "split" }), reading),
  write(draft, { warn }) {
    const { numbers } = draft;
    if (!numbers) throw new InputError("--format", "a list holds numbers, and this instance has none");
    for (const [name, value] of parametersOf(draft))
      warn(`a list has no place for ${name} = ${spellValue(value)}`);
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
export function countFirstGuesses([header, ...lines]: readonly Line[], { problem }: Reading): Guess[] {
  const [found, stride] = [valuesOf(lines).length, strideOf(problem)];
  if (countOn(header) !== BigInt(found) || found < 2) return [];
  // If only the whole list has a count that the problem allows, the first line is an item, unless it alone is short.
  if (found % stride !== 0 && (found + 1) % stride === 0 && lines[0].values.length === 1) return [];
  return [
    {
      layout: `a list whose count is on ${header.place}`,
      flag: "--input-format count-first",
      otherwise: "--input-format list reads the count as a number too",
      exact: true,
      read: (reading) => readList(lines, reading),
    },
  ];
}

/** Every number is an item. That is in doubt only if the start of the list could be a header. */
export function listGuess(lines: readonly Line[]): Guess {
  const mayBeHeader = lines.length > 1 && lines[0].values.length <= 2;
  return {
    layout: "a list with no header",
    flag: "--input-format list",
    otherwise: mayBeHeader
      ? "--input-format count-first, bpplib or column reads a header or an index"
      : undefined,
    read: (reading) => readList(lines, reading),
  };
}
