import type Fraction from "fraction.js";
import { InputError, quote } from "../core/errors.js";
import { commonDenominator, parseRational } from "../core/exact.js";
import type { Notify } from "./text.js";

/** One line of a file that holds numbers, all of them positive. */
export interface Line {
  readonly place: string;
  readonly values: readonly Fraction[];
}

/** A spreadsheet's error cell, such as #N/A or #DIV/0!, is a missing number and no comment. */
const COMMENT = /#(?!N\/A|[A-Z/0]+[!?]).*|^\s*%.*/;

/** 1,234 may be one number with a thousands separator, and 36,6 one with a decimal comma. */
const mayBeOneNumber = (word: string) => /^(\d{1,3}(,\d{3})+(\.\d+)?|[\d.]+,\d+(e[+-]?\d+)?)$/i.test(word);

/** Commas are separators, unless something else separates too and every comma could be inside a number. */
function refuseUnclearCommas(rows: { place: string; text: string }[]): void {
  const words = rows.flatMap(({ place, text }) =>
    text
      .split(/,?[\s;]+|,$/)
      .filter(Boolean)
      .map((word) => ({ place, word })),
  );
  const withCommas = words.filter(({ word }) => word.includes(","));
  if (words.length < 2 || withCommas.length === 0 || !withCommas.every(({ word }) => mayBeOneNumber(word)))
    return;
  const [{ place, word }] = withCommas;
  throw new InputError(
    place,
    `${quote(word)} may be one number or several; write it with no comma, or split at every comma with --input-format list`,
  );
}

/** Splits at spaces, commas and semicolons. Blank lines and comments that start with # or % are passed over. */
export function numberLines(text: string, { commasSplit }: { commasSplit: boolean }): Line[] {
  const rows = text
    .split("\n")
    .map((line, i) => ({ place: `line ${i + 1}`, text: line.replace(COMMENT, "").trim() }));
  if (!commasSplit) refuseUnclearCommas(rows);
  const lines = rows.map(({ place, text }) => {
    const words = text.split(/[\s,;]+/).filter(Boolean);
    const values = words.map((word, i) => {
      const where = words.length > 1 ? `${place}, number ${i + 1}` : place;
      const value = parseRational(word.replace(/^"(.*)"$/, "$1"), where);
      if (value.s * value.n <= 0n) throw new InputError(where, `expected a positive number, got ${word}`);
      return value;
    });
    return { place, values };
  });
  return lines.filter(({ values }) => values.length > 0);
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
