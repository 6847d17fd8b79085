import type Fraction from "fraction.js";
import { InputError, quote } from "../../core/errors.js";
import { commonDenominator, parseRational } from "../../core/exact.js";
import { COMMENT, isNumeral } from "../cells.js";
import { commaReader, mayHoldComma } from "../commas.js";
import { lineAt } from "../guards.js";
import { isMissing } from "../headings.js";
import type { Notify, Reading } from "../reader.js";

/** One line of a file that holds numbers, all of them positive. */
export interface Line {
  readonly place: string;
  readonly values: readonly Fraction[];
}

export function positiveNumber(word: string, place: string): Fraction {
  const value = parseRational(word, place);
  if (value.s * value.n <= 0n) throw new InputError(place, `expected a positive number, got ${word}`);
  return value;
}

/** MATLAB prints a common factor, such as "1.0e+03 *", above values that it has rounded to four places. */
export function checkNoScale(text: string): void {
  const found = /^[ \t]*(1\.0+e[+-]\d+ \*)[ \t]*$/m.exec(text.slice(0, 10_000));
  if (found)
    throw new InputError(
      lineAt(text, found.index),
      `${quote(found[1])} is the factor that MATLAB prints above rounded values; write them with writematrix`,
    );
}

/** Words with no number before them and few among them. A missing value is no title. */
function isTitle(words: readonly string[]): boolean {
  const mostlyWords = 2 * words.filter(isNumeral).length <= words.length;
  return (
    mostlyWords &&
    /^[^\d+.-]*\p{L}/u.test(words[0]) &&
    !isMissing(words[0]) &&
    !/^[^\s=:]*[=:([]\d/.test(words.length > 1 && words.slice(1).every(isNumeral) ? words[0] : "")
  );
}

/** Commas separate numbers, unless something else separates too and every comma could be inside a number. */
function commasSplit(rows: readonly { place: string; text: string }[], reading: Reading): boolean {
  if (reading.commas) return reading.commas === "split";
  const words = rows.flatMap(({ place, text }) =>
    text
      .split(/,?[\s;]+|,$|(?<="),|,(?=")/)
      .filter(Boolean)
      .map((word) => ({ place, word })),
  );
  const withCommas = words.filter(({ word }) => word.includes(","));
  if (withCommas.length === 0) return true;
  if (withCommas.every(({ word }) => /^".*"$/.test(word))) return false;
  if (!withCommas.every(({ word }) => mayHoldComma(word))) return true;
  const [{ place, word }] = withCommas;
  if (words.length === 1) {
    reading.notify(`${quote(word)} is split at its commas; --commas reads it as one number`);
    return true;
  }
  if (rows.some(({ text }) => text.includes(";"))) return false;
  throw new InputError(
    place,
    `${quote(word)} may be one number or several; give --commas split, decimal or thousands`,
  );
}

/** The words of each line, split at spaces, commas and semicolons. Blank lines, comments and titles are passed over. */
export function wordLines(text: string, reading: Reading): { place: string; words: string[] }[] {
  const rows = text
    .split("\n")
    .map((line, i) => ({
      place: `line ${i + 1}`,
      text: COMMENT.test(line) ? "" : line.replace(/\s#(?![A-Z/0]+\b[!?]?\s*$).*/, "").trim(),
    }))
    .filter(({ text }) => /[^\s,;]/.test(text));
  const grouped = rows.find((row) => /\d[\u00A0\u2009\u202F]\d{3}\b/.test(row.text));
  if (grouped)
    throw new InputError(
      grouped.place,
      "a no-break or thin space may mark thousands or split two numbers; remove it, or make it a plain one",
    );
  const wordsOf = (line: string, separator: RegExp) =>
    line
      .split(separator)
      .map((word) => word.replace(/^"(.*)"$/, "$1"))
      .filter(Boolean);
  const start = rows.findIndex((row) => !isTitle(wordsOf(row.text, /[\s,;]+/)));
  for (const row of rows.splice(0, Math.max(start, 0)))
    reading.notify(`${row.place} is passed over as a title`);
  const separator = commasSplit(rows, reading) ? /[\s,;]+/ : /,?[\s;]+|,$|(?<="),|,(?=")/;
  const lines = rows.map(({ place, text }) => ({ place, words: wordsOf(text, separator) }));
  const places = lines.flatMap(({ place, words }) => words.map(() => place));
  const plain = commaReader(
    lines.flatMap(({ words }) => words),
    (i) => places[i],
    reading,
  );
  return lines.map(({ place, words }) => ({ place, words: words.map(plain) }));
}

export const numbersOn = ({ place, words }: { place: string; words: readonly string[] }): Line => ({
  place,
  values: words.map((word, i) =>
    positiveNumber(word, words.length > 1 ? `${place}, number ${i + 1}` : place),
  ),
});

export const numberLines = (text: string, reading: Reading): Line[] =>
  wordLines(text, reading).map(numbersOn);

export function valuesOf(lines: readonly Line[]): Fraction[] {
  const all: Fraction[] = [];
  for (const { values } of lines) for (const value of values) all.push(value);
  return all;
}

/** The values times their common denominator. No number problem changes its answer when all are scaled. */
export function wholeNumbers(values: readonly Fraction[], notify: Notify): bigint[] {
  const scale = commonDenominator(values);
  if (scale > 1n) notify(`the numbers are multiplied by ${scale} to make them whole`);
  return values.map(({ n, d }) => n * (scale / d));
}

/** The count that a header line announces, if it can be one. */
export const countOn = (line: Line | undefined): bigint | undefined =>
  line?.values.length === 1 && line.values[0].d === 1n ? line.values[0].n : undefined;
