import Papa from "papaparse";
import { InputError, quote } from "../core/errors.js";
import type { Reading } from "./reader.js";

/** A row of a table that is neither blank nor a comment. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A spreadsheet's error cell, such as #N/A or #DIV/0!, is a missing number and no comment. */
export const COMMENT = /^\s*(?:#(?!N\/A|[A-Z/0]+[!?])|%|\/\/)/;

export const isNumeral = (cell: string): boolean => /^[+-]?(?:\d[\d.,/]*|[.,]\d+)(?:e[+-]?\d+)?$/i.test(cell);

/** The delimiter that most lines have, outside quotes. Excel's own "sep=" line overrules that. */
function delimiterOf(text: string, { commas }: Reading): string | undefined {
  const lines = text
    .slice(0, 65_536)
    .replace(/"[^"]*"/g, "")
    .split("\n")
    .filter((line) => /\S/.test(line) && !COMMENT.test(line));
  const common = (delimiter: string) =>
    2 * lines.filter((line) => line.trim().includes(delimiter)).length >= Math.max(lines.length, 1);
  // Between spaces, a comma is part of a number or of a list of attributes.
  const spaced = lines.some((line) => /^\s*[^\s,]+ +[^\s,]+ +(?:\d+,\d+\s*$|\{)/.test(line));
  return ["\t", ";", "|", ...(spaced || (commas && commas !== "split") ? [] : [","])].find(common);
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
    if (trimmed.length > 0) rows.push({ line, cells: trimmed });
    line += cells.join("").split("\n").length;
  }
  if (!delimiter) {
    for (const words of text.split("\n")) {
      const cells = words.replace(/\s#\s.*/, "").match(/"(?:[^"]|"")*"|\{.*\}|\S+/g) ?? [];
      add(cells.map((cell) => (/^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell)));
    }
    return rows;
  }
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  for (const cells of data.slice(0, errors[0]?.row)) add(cells);
  if (errors.length > 0) throw new InputError(`line ${line}`, `bad CSV: ${errors[0].message.toLowerCase()}`);
  return rows;
}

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
