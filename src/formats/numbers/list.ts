import { InputError } from "../../core/errors.js";
import { parametersOf, spellValue } from "../../core/instance.js";
import type { Draft } from "../draft.js";
import type { Guess } from "../guess.js";
import { isFarFromYears, isYear } from "../headings.js";
import type { Reader, Reading } from "../reader.js";
import type { Writer } from "../writer.js";
import { showsCapacity } from "./bpplib.js";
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
    if (draft.values) throw new InputError("--format", "a list has no place for the values; json has");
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
export function countFirstGuesses(all: readonly Line[], { asked, header }: Reading): Guess[] {
  const [first, ...lines] = all;
  const [found, stride] = [valuesOf(lines).length, asked?.stride ?? 1];
  if (header === false || countOn(first) !== BigInt(found) || found < 2) return [];
  // If only the whole list has a count that the problem allows, the first line is an item, unless it alone is short.
  if (found % stride !== 0 && (found + 1) % stride === 0 && lines[0].values.length === 1) return [];
  return [
    {
      layout: `a list whose count is on ${first.place}`,
      flag: "--input-format count-first",
      otherwise: "--input-format list reads the count as a number too",
      // A bin packing that has lost one line has as many numbers after its count.
      exact: !showsCapacity(all),
      read: (reading) => readList(lines, reading),
    },
  ];
}

/** A number heads a column if it alone is in quotes. It may do so if it is a year, and no item is near it. */
export function headingGuesses(all: readonly Line[], text: string, { header }: Reading): Guess[] {
  if (header === false || all.length < 3 || all.some(({ values }) => values.length > 1)) return [];
  const [heading, ...lines] = all;
  const name = heading.values[0].toString();
  const isQuoted = /^\s*"[\d.]+"[^"]*$/.test(text);
  const isLoneYear = isYear(name) && lines.every(({ values }) => isFarFromYears(values[0].valueOf()));
  if (!isQuoted && !(isLoneYear && /^\s*\d/.test(text))) return [];
  return [
    {
      layout: `a column under the heading ${name}`,
      flag: "--header",
      otherwise: `--no-header reads ${heading.place} as an item`,
      exact: isQuoted,
      read: (reading) => readList(lines, reading),
    },
  ];
}

/** Every number is an item. That is in doubt if the first line is short, or heads a table of lines as wide as itself. */
export function listGuess(lines: readonly Line[]): Guess {
  const [first, second] = lines.slice(0, 2).map(({ values }) => values.length);
  const mayBeHeader = lines.length > 1 && (first <= 2 || first === second);
  return {
    layout: "a list with no header",
    flag: "--input-format list",
    otherwise: mayBeHeader
      ? "--header takes its first line for headings, and --input-format count-first, bpplib or column reads a header or an index"
      : undefined,
    isPlain: true,
    read: (reading) => readList(lines, reading),
  };
}
