import { InputError, quote } from "../../core/errors.js";
import { range } from "../../core/lists.js";
import { columnName, columnNamed, countsRows, isNumeral, type Row, rowsOf } from "../cells.js";
import { commaReader } from "../commas.js";
import type { Draft } from "../draft.js";
import { type Guess, settle } from "../guess.js";
import { isIndexHeading, isWord } from "../headings.js";
import type { Reader, Reading } from "../reader.js";
import { positiveNumber, wholeNumbers } from "./lines.js";

interface Table {
  readonly titles: readonly Row[];
  readonly header?: Row;
  readonly rows: readonly Row[];
}

const LABEL_HEADING =
  /^(|(\w+[ _])?(names?|items?|labels?|id|key|index|product|category|country|region|task|job))$/i;
const isYear = (cell: string) => /^(199\d|20[0-3]\d)$/.test(cell) && cell !== "2000";

/**
 * Whether a first row that holds a number is a header all the same. A data frame calls its columns 0, 1 and so on,
 * and no item is 0. A spreadsheet often has a year over each column.
 */
function numericHeader({ cells }: Row, rows: readonly Row[]): boolean[] {
  if (rows.length === 0) return [false];
  if (cells.length === 1) return [cells[0] === "0"];
  if (cells.every((cell, c) => cell === `${c}`) && !countsRows([{ line: 0, cells }, ...rows])) return [true];
  const at = cells.findIndex((cell) => !isNumeral(cell));
  if (at < 0) return [false];
  const [label, labels] = [cells[at], rows.map((row) => row.cells[at] ?? "")];
  if (LABEL_HEADING.test(label) && !labels.some((other) => LABEL_HEADING.test(other))) return [true];
  const signs = [
    isWord(label) && !labels.some(isWord),
    cells.some((cell, c) => isYear(cell) && rows.every((row) => Math.abs(Number(row.cells[c]) - 2000) > 700)),
  ];
  return [...new Set(signs)];
}

/**
 * The header is the first row with no number that is as wide as the table, and narrower rows above it are titles.
 * Every row under it is data, even one whose number is missing. There are two tables if the first row may be either.
 */
function tablesOf(text: string, reading: Reading): Table[] {
  // pandas prints the type of a column under it.
  const all = rowsOf(text.replace(/^(?:Name: .*, )?dtype: \w+\s*$(?![\s\S]*\S)/m, ""), reading);
  const width = all.at(-1)?.cells.length ?? 0;
  const isData = ({ cells }: Row, i: number) =>
    cells.some(isNumeral) && !(i === 0 && !isNumeral(cells[0]) && cells.length !== width);
  const above = all.slice(0, Math.max(all.findIndex(isData), 0));
  const headedAt = (at: number): Table => ({
    titles: all.slice(0, at),
    header: all[at],
    rows: all.slice(at + 1),
  });
  const bare = { titles: above, rows: all.slice(above.length) };
  if (reading.header === false) return [{ titles: [], rows: all }];
  const worded = above.findIndex(({ cells }) => cells.length >= width && !cells.some(isNumeral));
  // A second row of headings may hold the years.
  const isSecond =
    worded >= 0 &&
    width > 1 &&
    bare.rows.length > 0 &&
    !numericHeader(bare.rows[0], bare.rows.slice(1)).includes(false) &&
    LABEL_HEADING.test(bare.rows[0].cells[0] || "?");
  if (worded >= 0 && !isSecond) return [headedAt(worded)];
  const [first, ...rest] = bare.rows;
  // A lone number above wider rows is their count, or the heading 0 of a printed data frame.
  const isLone = width > 1 && first?.cells.length === 1 && [0, rest.length].includes(Number(first.cells[0]));
  const verdicts = !first
    ? [false]
    : isLone || (reading.header && above.length === 0)
      ? [true]
      : numericHeader(first, rest);
  return verdicts.map((isHeader) =>
    isHeader ? headedAt(above.length) : above.length > 0 ? headedAt(above.length - 1) : bare,
  );
}

/** The headings by column. R and pandas leave out the one over the names of the rows. */
function namesOf({ header, rows }: Table): readonly string[] {
  const names = header?.cells ?? [];
  return header && rows.every(({ cells }) => cells.length === names.length + 1) ? ["", ...names] : names;
}

/** A table has a header over several columns, or a label beside each number. */
export function looksLikeTable(text: string, reading: Reading): boolean {
  if (reading.column !== undefined || reading.header) return true;
  const startsBlank = /^\s*(?:"")?[,;\t]|^\s*0\s*\n/.test(text);
  if (!startsBlank && !/\p{L}/u.test(text.replace(/\de/gi, ""))) return false;
  return (
    tablesOf(text, reading).some((table) => {
      const [names, { rows }] = [namesOf(table), table];
      const isSeries = names.length === 1 && names[0] === "0";
      const isUnnamedIndex = names.length > (table.header?.cells.length ?? 0);
      const headed =
        (names.length > 1 || isSeries) &&
        (!isUnnamedIndex || countsRows(rows) || /dtype|^"|^ /m.test(text)) &&
        rows.every(({ cells }) => cells.length <= names.length) &&
        rows.some(({ cells }) => cells.length === names.length);
      return (
        rows.length > 1 && (headed || rows.every(({ cells }) => cells.length > 1 && !cells.every(isNumeral)))
      );
    }) || /^dtype: |, dtype: /m.test(text)
  );
}

function chooseColumn(table: Table, width: number, { column }: Reading): number {
  const [names, { rows }] = [namesOf(table), table];
  if (column !== undefined) return columnNamed(column, "--column", names, width);
  const numeric = range(width).filter(
    (c) => 2 * rows.filter(({ cells }) => isNumeral(cells[c] ?? "")).length > rows.length,
  );
  // A data frame that was written, read and written again has two indexes.
  const isIndex = (c: number, i: number) =>
    i < numeric.length - 1 &&
    ((i === 0 && countsRows(rows, c)) ||
      (names[c] !== undefined && isIndexHeading(names[c]) && !/number/i.test(names[c])));
  const choices = numeric.filter((c, i) => !isIndex(c, i));
  if (choices.length === 0) throw new InputError("", "expected a column of numbers, got none");
  if (choices.length > 1)
    throw new InputError(
      "",
      `the columns ${choices.map((c) => columnName(names, c)).join(", ")} all hold numbers; choose one with --column, or all with --input-format list`,
    );
  return choices[0];
}

function readTable(table: Table, reading: Reading): Draft[] {
  const [names, { rows, titles }] = [namesOf(table), table];
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), names.length);
  const chosen = chooseColumn(table, width, reading);
  const cells = rows.map((row) => row.cells[chosen] ?? "");
  const placeOf = (i: number) => `line ${rows[i].line}, column ${chosen + 1}`;
  const total = rows.findIndex((row) => /^(grand )?(total|sum):?$/i.test(row.cells[0]));
  if (total >= 0)
    throw new InputError(placeOf(total), "this row looks like a total and no item; remove or rename it");
  const plain = commaReader(cells, placeOf, reading);
  const values = cells.map((cell, i) => positiveNumber(plain(cell), placeOf(i)));
  for (const { line } of titles) reading.notify(`line ${line} is passed over as a title`);
  const others = range(width).flatMap((c) => (c === chosen ? [] : columnName(names, c)));
  if (others.length > 0 && reading.column === undefined)
    reading.notify(
      `the numbers are taken from column ${columnName(names, chosen)}, and not from ${others.join(" or ")}; --column changes that`,
    );
  return [{ numbers: wholeNumbers(values, reading.notify) }];
}

export const columnGuesses = (text: string, reading: Reading): Guess[] =>
  tablesOf(text, reading).map((table) => ({
    layout: table.header
      ? `a table under the header ${quote(table.header.cells.join())}`
      : "a table with no header",
    flag: table.header ? "--header" : "--no-header",
    otherwise: table.header
      ? `--no-header reads line ${table.header.line} as an item`
      : "--header takes its first row for a header",
    read: (taken) => readTable(table, taken),
  }));

/** Rows of numbers alone, of which the first counts the rows. Two rows can do that by chance. */
export function indexedColumnGuesses(text: string, reading: Reading): Guess[] {
  if (!/^\s*["']?[01]["']?[ ,;|\t].*\n\s*["']?[12]["']?[ ,;|\t]/m.test(text.slice(0, 10_000))) return [];
  if (reading.commas === "decimal" || reading.commas === "thousands") return [];
  const [table] = tablesOf(text, reading);
  const { rows } = table;
  const width = rows[0]?.cells.length;
  if (!(width > 1 && countsRows(rows) && rows.every(({ cells }) => cells.length === width))) return [];
  return [
    {
      layout: "a table whose first column counts its rows",
      flag: "--column 2",
      otherwise:
        "--input-format list reads that column as numbers too, and --commas decimal reads 1,5 as one number",
      exact: rows.length > 2 || rows[0].cells[0] === "0",
      read: (taken) => readTable(table, taken),
    },
  ];
}

export const column: Reader = {
  summary: "One column of a table, with any usual delimiter",
  read: (text, reading) => settle(columnGuesses(text, reading), reading),
};
