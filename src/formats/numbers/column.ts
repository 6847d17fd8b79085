import { InputError, notOneOf, quote } from "../../core/errors.js";
import { range } from "../../core/lists.js";
import { commaReader, isNumeral, type Row, rowsOf } from "../cells.js";
import type { Reader, Reading } from "../reader.js";
import { positiveNumber, wholeNumbers } from "./lines.js";

interface Table {
  readonly names?: readonly string[];
  readonly rows: readonly Row[];
}

/**
 * The header is the first row with no number that is as wide as the table, and narrower rows above it are titles.
 * Every row under it is data, even one whose number is missing.
 */
function tableOf(text: string, reading: Reading): Table {
  const all = rowsOf(text, reading);
  const width = all.at(-1)?.cells.length ?? 0;
  const isData = ({ cells }: Row, i: number) =>
    cells.some(isNumeral) && !(i === 0 && !isNumeral(cells[0]) && cells.length !== width);
  const above = all.slice(0, Math.max(all.findIndex(isData), 0));
  const header = above.findIndex(({ cells }) => cells.length >= width && !cells.some(isNumeral));
  const start = header >= 0 ? header + 1 : above.length;
  return { names: all[start - 1]?.cells, rows: all.slice(start) };
}

/** A table has a header of several names, or a label beside each number. */
export function looksLikeTable(text: string, reading: Reading): boolean {
  if (!/\p{L}/u.test(text.replace(/\de/gi, ""))) return false;
  const { names = [], rows } = tableOf(text, reading);
  const headed =
    names.length > 1 &&
    rows.length > 1 &&
    rows.every(({ cells }) => cells.length <= names.length) &&
    rows.some(({ cells }) => cells.length === names.length);
  return (
    headed || (rows.length > 1 && rows.every(({ cells }) => cells.length > 1 && !cells.every(isNumeral)))
  );
}

function chooseColumn({ names, rows }: Table, { column, notify }: Reading): number {
  const columns = range(rows.reduce((most, { cells }) => Math.max(most, cells.length), names?.length ?? 0));
  const nameOf = (c: number) => (names?.[c] ? quote(names[c]) : `${c + 1}`);
  if (column !== undefined) {
    const named =
      columns.find((c) => names?.[c]?.toLowerCase() === column.toLowerCase()) ?? columns[Number(column) - 1];
    if (named !== undefined) return named;
    throw notOneOf("--column", columns.map(nameOf), column);
  }
  const numeric = columns.filter(
    (c) => 2 * rows.filter(({ cells }) => isNumeral(cells[c] ?? "")).length > rows.length,
  );
  const counts = (c: number) =>
    [0, 1].some((first) => rows.every(({ cells }, i) => cells[c] === `${first + i}`));
  const choices = numeric.length > 1 && counts(numeric[0]) ? numeric.slice(1) : numeric;
  if (choices.length === 0) throw new InputError("", "expected a column of numbers, got none");
  if (choices.length > 1)
    throw new InputError(
      "",
      `the columns ${choices.map(nameOf).join(", ")} all hold numbers; choose one with --column, or all with --input-format list`,
    );
  if (columns.length > 1)
    notify(`the numbers are taken from column ${nameOf(choices[0])}; --column changes that`);
  return choices[0];
}

export const column: Reader = {
  summary: "One column of a table, with any usual delimiter",
  read(text, reading) {
    const table = tableOf(text, reading);
    const chosen = chooseColumn(table, reading);
    const cells = table.rows.map((row) => row.cells[chosen] ?? "");
    const placeOf = (i: number) => `line ${table.rows[i].line}, column ${chosen + 1}`;
    const total = table.rows.findIndex((row) => /^(grand )?(total|sum):?$/i.test(row.cells[0]));
    if (total >= 0)
      throw new InputError(placeOf(total), "this row looks like a total and no item; remove or rename it");
    const plain = commaReader(cells, placeOf, reading);
    const values = cells.map((cell, i) => positiveNumber(plain(cell), placeOf(i)));
    return [{ numbers: wholeNumbers(values, reading.notify) }];
  },
};
