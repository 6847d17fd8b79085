import Papa from "papaparse";
import { InputError, notOneOf, quote } from "../core/errors.js";
import { groupBy, range } from "../core/lists.js";
import type { Reading } from "./reader.js";

/** A row of a table that is neither blank nor a comment. */
export interface Row {
  readonly line: number;
  /** Trimmed, and with no empty ones at the end. */
  readonly cells: readonly string[];
  /** How many empty cells the row ended in. */
  readonly blanks?: number;
}

/** A spreadsheet's error cell, such as #N/A or #DIV/0!, is a missing number and no comment. */
export const COMMENT = /^\s*(?:#(?!N\/A|[A-Z/0]+[!?])|%|\/\/)/;

export const isNumeral = (cell: string): boolean => /^[+-]?(?:\d[\d.,/]*|[.,]\d+)(?:e[+-]?\d+)?$/i.test(cell);

/** The lines at the start of a text that are neither blank nor comments. */
export const sampleOf = (text: string): string[] =>
  text
    .slice(0, 65_536)
    .split("\n")
    .filter((line) => /\S/.test(line) && !COMMENT.test(line));

/** The delimiter that most lines have, outside quotes. Excel's own "sep=" line overrules that. */
function delimiterOf(text: string, { commas }: Reading): string | undefined {
  const lines = sampleOf(
    text
      .slice(0, 65_536)
      .replace(/"[^"]*"/g, "")
      .replace(/\{.*\}|\([^()\n]*\)|\[\d*,\d*\]/g, "{}"),
  );
  const common = (delimiter: string) =>
    2 * lines.filter((line) => line.trim().includes(delimiter)).length >= Math.max(lines.length, 1);
  // Between spaces, a comma is part of a number or of a list of attributes.
  const spaced = lines.some((line) => /^\s*[^\s,]+ +[^\s,]+ +(?:\d+,\d+\s*$|\{)/.test(line));
  return ["\t", ";", "|", ...(spaced || (commas && commas !== "split") ? [] : [","])].find(common);
}

const isOpen = (cell: string) =>
  /^\s*[({]/.test(cell) && cell.split(/[({]/).length > cell.split(/[)}]/).length;

/** Python writes a tuple or a dictionary with commas in it and no quotes around it. This makes each one cell again. */
function rejoined(cells: string[]): string[] {
  if (!cells.some(isOpen)) return cells;
  const joined: string[] = [];
  for (const cell of cells) joined.push(isOpen(joined.at(-1) ?? "") ? `${joined.pop()},${cell}` : cell);
  return joined.some(isOpen) ? cells : joined;
}

/** The rows of a CSV file with any usual delimiter, or of a table with spaces between its cells. */
export function rowsOf(whole: string, reading: Reading): Row[] {
  const [hint = "", given] = /^sep=(.)$/im.exec(whole.slice(0, 6)) ?? [];
  const text = whole
    .slice(hint.length)
    .replace(/^[^\S\n]*[#%/].*/gm, (line) => (COMMENT.test(line) && !/^#[,;\t]/.test(line) ? "" : line));
  const delimiter = given ?? delimiterOf(text, reading);
  const rows: Row[] = [];
  let line = 1;
  function add(cells: string[]): void {
    const trimmed = cells.map((cell) => cell.trim());
    while (trimmed.at(-1) === "") trimmed.pop();
    if (trimmed.length > 0) rows.push({ line, cells: trimmed, blanks: cells.length - trimmed.length });
    line += cells.join("").split("\n").length;
  }
  if (!delimiter) {
    for (const words of text.split("\n")) {
      const cells =
        words.replace(/\s#\s.*/, "").match(/"(?:[^"]|"")*"|\{.*\}|\((?=[^()]*,)[^()]*\)(?!\S)|\S+/g) ?? [];
      add(cells.map((cell) => (/^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell)));
    }
    return rows;
  }
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  for (const cells of data.slice(0, errors[0]?.row)) add(delimiter === "," ? rejoined(cells) : cells);
  if (errors.length > 0) throw new InputError(`line ${line}`, `bad CSV: ${errors[0].message.toLowerCase()}`);
  return rows;
}

/** Names the comments below the `first` row that could be rows themselves, such as "#ai,bob". */
export function notifyOfCommentedRows(text: string, first: Row, reading: Reading): void {
  const TIGHT = /^[ \t]*[#%][^\s#%,;]/m;
  if (!TIGHT.test(text)) return;
  const delimiter = delimiterOf(text, reading) ?? /\s+/;
  const isRow = (line: string) =>
    TIGHT.test(line) && COMMENT.test(line) && line.trim().split(delimiter).length === first.cells.length;
  const lines = text.split("\n").flatMap((line, i) => (i >= first.line && isRow(line) ? i + 1 : []));
  if (lines.length === 0) return;
  const others = lines.length > 1 ? ` (${lines.length} such lines in all)` : "";
  reading.notify(
    `line ${lines[0]} has the shape of a row, but is passed over as a comment${others}; put its first cell in quotes to have it read`,
  );
}

/** Whether the first cells number the rows, from 0 or from 1. */
export const countsRows = (rows: readonly Row[], column = 0): boolean =>
  [0, 1].some((first) => rows.every(({ cells }, i) => cells[column] === `${first + i}`));

/** The count of cells that most of the last rows have. */
export function usualWidth(rows: readonly Row[]): number {
  const groups = groupBy(rows.slice(-50).reverse(), ({ cells }) => cells.length);
  return groups.sort((a, b) => b.length - a.length)[0]?.[0].cells.length ?? 0;
}

/** Whether most of the last rows have a number in this column. */
export function isNumeric(rows: readonly Row[], column: number): boolean {
  const sample = rows.slice(-50);
  return 2 * sample.filter(({ cells }) => isNumeral(cells[column] ?? "")).length > sample.length;
}

/** The column that a flag names, by its heading or by its position from 1. */
export function columnNamed(given: string, flag: string, names: readonly string[], width: number): number {
  const columns = range(width);
  const named =
    columns.find((c) => names[c]?.toLowerCase() === given.toLowerCase()) ?? columns[Number(given) - 1];
  if (named !== undefined) return named;
  throw notOneOf(
    flag,
    columns.map((c) => columnName(names, c)),
    given,
  );
}

/** A column for a message: its heading, or else its position. */
export const columnName = (names: readonly string[], column: number): string =>
  names[column] ? quote(names[column]) : `${column + 1}`;
