import { InputError, quote } from "../core/errors.js";
import type { Reading } from "./reader.js";

// A comma in a numeral may mark thousands, as in 1,234.5, or decimals, as in 1.234,5.

const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const DECIMAL = /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+),\d+(e[+-]?\d+)?$/i;

export const mayHoldComma = (word: string): boolean => GROUPED.test(word) || DECIMAL.test(word);

/** A function that takes the commas out of numerals. What they are is judged from all the `cells` together. */
export function commaReader(
  cells: readonly string[],
  placeOf: (i: number) => string,
  reading: Reading,
): (cell: string) => string {
  const first = cells.findIndex(mayHoldComma);
  if (first < 0) return (cell) => cell;
  const fitting = [DECIMAL, GROUPED].map((form) =>
    cells.every((cell) => !mayHoldComma(cell) || form.test(cell)),
  );
  if ((reading.commas ?? "split") === "split") {
    if (fitting[0] === fitting[1])
      throw new InputError(
        placeOf(first),
        `the comma in ${quote(cells[first])} may mark decimals or thousands; give --commas decimal or --commas thousands`,
      );
    reading.notify(
      `the comma in ${quote(cells[first])} is read as marking ${fitting[0] ? "decimals" : "thousands"}; --commas changes that`,
    );
  }
  const decimal = reading.commas === "decimal" || (reading.commas !== "thousands" && fitting[0]);
  if (!decimal) return (cell) => (GROUPED.test(cell) ? cell.replaceAll(",", "") : cell);
  const dotted = /^[+-]?[1-9]\d{0,2}(\.\d{3})+$/;
  return (cell) =>
    DECIMAL.test(cell) || dotted.test(cell) ? cell.replaceAll(".", "").replace(",", ".") : cell;
}
