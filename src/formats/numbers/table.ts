import { InputError, quote } from "../../core/errors.js";
import { countsRows, isNumeral, type Row, rowsOf } from "../cells.js";
import { mayHoldComma } from "../commas.js";
import { isFarFromYears, isWord, isYear } from "../headings.js";
import type { Reading } from "../reader.js";

// Whether a text of numbers is a table, and which of its rows are titles, the header and the data.

export interface Table {
  readonly titles: readonly Row[];
  readonly header?: Row;
  readonly rows: readonly Row[];
  /** Whether pandas printed it as a series, whose first column is the index in whatever order. */
  readonly isSeries?: boolean;
}

const LABEL_HEADING =
  /^(|(\w+[ _])?(names?|items?|labels?|id|key|index|product|category|country|region|task|job))$/i;
/** pandas prints the type of a series under it. */
const SERIES_FOOTER = /^(?:Name: .*, )?dtype: \w+\s*$(?![\s\S]*\S)/m;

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
    cells.some((cell, c) => isYear(cell) && rows.every((row) => isFarFromYears(Number(row.cells[c])))),
  ];
  return [...new Set(signs)];
}

/** Whether the rows start with a second row of headings, which holds the years. */
const startsWithYears = ([first, ...rest]: readonly Row[]) =>
  first !== undefined &&
  !numericHeader(first, rest).includes(false) &&
  LABEL_HEADING.test(first.cells[0] || "?");

/** A lone number above wider rows is their count, or the heading 0 of a printed data frame. */
const isLoneNumber = ({ cells }: Row, rest: readonly Row[], width: number) =>
  width > 1 && cells.length === 1 && [0, rest.length].includes(Number(cells[0]));

/**
 * The header is the first row with no number that is as wide as the table, and narrower rows above it are titles.
 * Every row under it is data, even one whose number is missing. There are two tables if the first row may be either.
 */
function divide(all: readonly Row[], isSeries: boolean, { header }: Reading): Table[] {
  if (header === false) return [{ titles: [], rows: all }];
  const width = all.at(-1)?.cells.length ?? 0;
  const isData = ({ cells }: Row, i: number) =>
    cells.some(isNumeral) && !(i === 0 && !isNumeral(cells[0]) && cells.length !== width);
  const start = Math.max(all.findIndex(isData), 0);
  const [above, rows] = [all.slice(0, start), all.slice(start)];
  const headedAt = (at: number): Table => ({
    titles: all.slice(0, at),
    header: all[at],
    rows: all.slice(at + 1),
  });

  const worded = above.findIndex(({ cells }) => cells.length >= width && !cells.some(isNumeral));
  if (worded >= 0 && !(width > 1 && startsWithYears(rows))) return [headedAt(worded)];
  const fromFirstNumber = start > 0 ? headedAt(start - 1) : { titles: [], rows };
  const [first, ...rest] = rows;
  if (!first) return [fromFirstNumber];
  if (isLoneNumber(first, rest, width) || (header && start === 0)) return [headedAt(start)];
  if (isSeries) return [fromFirstNumber];
  return numericHeader(first, rest).map((isHeader) => (isHeader ? headedAt(start) : fromFirstNumber));
}

/** Under one heading, 1,5 may be a decimal, or a row's name and its number. */
function checkCommas({ header, rows }: Table, text: string): void {
  if (header?.cells.length !== 1 || header.blanks || isNumeral(header.cells[0]) || rows.length < 2) return;
  const lines = text.split("\n");
  const words = rows.map(({ line }) => lines[line - 1].trim());
  if (words.every(mayHoldComma))
    throw new InputError(
      `line ${rows[0].line}`,
      `${quote(words[0])} may be one number or several; give --commas split, decimal or thousands`,
    );
}

/** Every way to read the text as a table. */
export function tablesOf(text: string, reading: Reading): Table[] {
  const body = text.replace(SERIES_FOOTER, "");
  const isSeries = body.length < text.length;
  const tables = divide(rowsOf(body, reading), isSeries, reading);
  if (!reading.commas) for (const table of tables) checkCommas(table, text);
  return tables.map((table) => ({ ...table, isSeries }));
}

/** The headings by column. R and pandas leave out the one over the names of the rows. */
export function namesOf({ header, rows }: Table): readonly string[] {
  const names = header?.cells ?? [];
  return header && rows.every(({ cells }) => cells.length === names.length + 1) ? ["", ...names] : names;
}

/** Whether the header has a heading for each of several columns, or is the lone 0 of a data frame. */
function hasHeadings(table: Table, text: string): boolean {
  const [names, { header, rows }] = [namesOf(table), table];
  if (names.length <= 1 && names[0] !== "0") return false;
  // One heading over pairs of numbers may be a title, unless the first of each pair shows itself to be a row's name.
  const lacksHeading = names.length > (header?.cells.length ?? 0);
  if (lacksHeading && !countsRows(rows) && !/dtype|^"|^ /m.test(text)) return false;
  return (
    rows.every(({ cells }) => cells.length <= names.length) &&
    rows.some(({ cells }) => cells.length === names.length)
  );
}

const hasLabels = ({ rows }: Table) => rows.every(({ cells }) => cells.length > 1 && !cells.every(isNumeral));

/** A table has a header over several columns, or a label beside each number. */
export function looksLikeTable(text: string, reading: Reading): boolean {
  if (reading.column !== undefined || reading.header || /^dtype: |, dtype: /m.test(text)) return true;
  const startsBlank = /^\s*(?:"")?[,;\t]|^\s*"?0"?\s*\n/.test(text);
  if (!startsBlank && !/\p{L}/u.test(text.replace(/\de/gi, ""))) return false;
  return tablesOf(text, reading).some(
    (table) => table.rows.length > 1 && (hasHeadings(table, text) || hasLabels(table)),
  );
}
