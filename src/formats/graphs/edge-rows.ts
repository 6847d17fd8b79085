import { InputError, quote } from "../../core/errors.js";
import { parseRational } from "../../core/exact.js";
import { columnName, countsRows, isNumeral, type Row } from "../cells.js";
import { lookOf } from "../headings.js";
import { dictionaryIn } from "../printed.js";
import type { Notify, Reading } from "../reader.js";
import { setAttribute } from "./columns.js";
import type { EdgeTable } from "./edge-header.js";
import type { Sketch } from "./sketch.js";

// The rows of a table as edges. Each cell is an end, a weight, or a column that is named as left out.

/** Data frames and NumPy write the vertex 2 as 2.0 or 2.000e+00. Where some id is a true decimal, all stay as they are. */
export function idReader(
  { rows, ends }: Pick<EdgeTable, "rows" | "ends">,
  notify: Notify,
): (cell: string) => string {
  const wholes = new Map<string, string>();
  for (const { cells } of rows)
    for (const c of ends) {
      const cell = cells[c] ?? "";
      if (!cell.includes(".") || wholes.has(cell) || !/^\d+\.\d*(e[+-]?\d{1,2})?$/i.test(cell)) continue;
      const { n, d } = parseRational(cell, "");
      if (d !== 1n) return (id) => id;
      wholes.set(cell, `${n}`);
    }
  for (const [cell, id] of [...wholes].slice(0, 1))
    notify(`${quote(cell)} is read as the vertex ${id}, and so is each id like it`);
  return (cell) => wholes.get(cell) ?? cell;
}

/** Lines such as "a -- b" and "a -> b", with the sign taken out. */
export function withoutSigns(rows: readonly Row[]): { rows: readonly Row[]; directed: boolean } {
  if (!rows.every(({ cells }) => /^(--?|<?-+>|<=>|—|–|→)$/.test(cells[1] ?? "")))
    return { rows, directed: false };
  return {
    rows: rows.map(({ line, cells }) => ({ line, cells: cells.toSpliced(1, 1) })),
    directed: rows.some(({ cells }) => /^(-+>|→)$/.test(cells[1])),
  };
}

/** With no header, a later column is refused if it could hold more vertices, as an adjacency list's does. */
function checkExtraColumns({ rows, ends }: EdgeTable, reading: Reading): void {
  const first = Math.max(...ends) + 1;
  if (reading.ends || !rows.some(({ cells }) => cells.length > first)) return;
  const ids = rows.flatMap(({ cells }) => ends.map((c) => cells[c] ?? ""));
  const [known, areNumbers] = [new Set(ids), ids.every(isNumeral)];
  const largest = ids.reduce((most, id) => Math.max(most, Number(id)), 1);
  const mayBeVertex = (cell: string) =>
    known.has(cell) ||
    (areNumbers ? /^\d+$/.test(cell) && Number(cell) <= 10 * largest + 10 : lookOf(cell) !== "number");
  for (const { line, cells } of rows) {
    const plain = cells.filter((cell) => !cell.startsWith("{"));
    const isWordy =
      plain.length > first &&
      !areNumbers &&
      lookOf(plain[first]) !== "number" &&
      !/^(nan|inf)/i.test(plain[first]);
    if (isWordy && reading.edgeWeights !== "none")
      throw new InputError(
        `line ${line}`,
        `expected two vertices and maybe a weight, got ${quote(plain.join(" "))}; put a name with a space in quotes, or give --ends 1,2 --edge-weights none to leave the other columns out`,
      );
    const isCrowded =
      plain.length > first + 1 &&
      (rows.length === 1 || countsRows(rows) || plain.slice(first + 1).some(mayBeVertex));
    if (isCrowded && reading.edgeWeights === undefined)
      throw new InputError(
        `line ${line}`,
        `expected two vertices and maybe a weight, got ${plain.length} columns; --ends names the two with the vertices, and --input-format matrix or adjacency-list reads those layouts`,
      );
  }
}

/** Refuses the tables that can be read as edges and surely mean something else. */
function checkPlausible({ rows, ends }: EdgeTable, text: string): void {
  if (rows.length === 0) throw new InputError("", "expected edges, got none");
  for (const { line, cells } of rows)
    for (const c of ends) {
      const id = cells[c] ?? "";
      // An end such as "2 3" or "2 # note" comes from a line that mixes its delimiters.
      if (id === "" || /^\{|^[\d.]+\s+([\d.]+(\s|$)|#|%|\/\/)/.test(id))
        throw new InputError(`line ${line}`, `expected two vertices, got ${quote(cells.join(" "))}`);
      if (/^[#%]\S/.test(id) && /^[#%][^\s#%]/m.test(text))
        throw new InputError(
          `line ${line}`,
          `${quote(id)} is a vertex here, and a line that starts like it is taken for a comment; put such names in quotes`,
        );
    }
}

/** A matrix with a fault is no exact guess. Its labels, its diagonal or its zeros and ones still give it away. */
function checkNoMatrix({ rows, ends, header }: EdgeTable): void {
  const width = rows[0].cells.length;
  if (width <= Math.max(...ends) + 1) return;
  const isBinary =
    rows.length > (header ? 1 : 2) &&
    rows.every(({ cells }) => ends.every((c) => /^[01](\.0*)?$/.test(cells[c])));
  const headings = new Set(header?.cells.map((cell) => cell.toLowerCase()));
  const isSmall = rows.length <= width + 2;
  const isMost = (holds: (row: Row, r: number) => boolean) =>
    isSmall && 2 * rows.filter(holds).length > Math.max(rows.length, 2);
  const hasLabels = isMost(({ cells }) => headings.has(cells[0].toLowerCase()));
  const hasDiagonal = width > 3 && isMost(({ cells }, r) => Number(cells[r + ends[0]]) === 0);
  if (isBinary || hasLabels || hasDiagonal)
    throw new InputError(
      "",
      "this looks like a matrix that is not square, lacks a number, or has other labels on its rows than on its columns; if it is a table of edges, name their columns with --ends",
    );
}

/** The heading of each column. The one after the ends is the weight, if no header says otherwise. */
const attributeOf = ({ names, ends }: EdgeTable, c: number) =>
  names[c] && names[c] !== `${c - Math.min(...ends)}`
    ? names[c]
    : c === Math.max(...ends) + 1
      ? "weight"
      : `column${c + 1}`;

export function addEdges(
  sketch: Sketch,
  table: EdgeTable,
  text: string,
  reading: Reading,
  idOf = idReader(table, reading.notify),
): void {
  const { rows, ends, names, titles } = table;
  checkPlausible(table, text);
  if (!reading.ends) checkNoMatrix(table);
  if (!table.header) checkExtraColumns(table, reading);
  const extras = new Map<number, string>();
  for (const { line, cells } of rows) {
    const e = sketch.edge(sketch.vertex(idOf(cells[ends[0]])), sketch.vertex(idOf(cells[ends[1]])), line);
    for (const [c, cell] of cells.entries()) {
      if (c === ends[0] || c === ends[1]) continue;
      if (/^type$/i.test(names[c]) && /^directed$/i.test(cell)) sketch.arcs.set(e, 1);
      // networkx writes the attributes as a Python dictionary.
      const pairs = cell.startsWith("{") ? dictionaryIn(cell) : undefined;
      if (!pairs && !extras.has(c)) extras.set(c, attributeOf(table, c));
      // An index is no candidate for the weight.
      if (pairs) for (const [name, value] of pairs) setAttribute(sketch.edgeAttributes, name, e, value);
      else if (c > 0 || names[c]) setAttribute(sketch.edgeAttributes, extras.get(c) as string, e, cell);
    }
  }
  if (
    reading.edgeWeights === undefined &&
    rows.every(({ cells }) => cells.length > 2 && cells.at(-1) === "0") &&
    !table.header
  )
    throw new InputError(
      "",
      "every line ends in 0, as the clauses of a formula do; if these are edges, give --edge-weights none",
    );
  for (const { line } of titles) reading.notify(`line ${line} is passed over as a title`);
  const wanted = (reading.edgeWeights ?? "weight").toLowerCase();
  const unused = [...extras].flatMap(([c, name]) =>
    name.toLowerCase() === wanted ? [] : columnName(names, c),
  );
  if (unused.length > 0 && wanted !== "none")
    reading.notify(
      `${unused.length > 1 ? "the columns" : "column"} ${unused.slice(0, 8).join(", ")}${unused.length > 8 ? " and more" : ""} ${unused.length > 1 ? "are" : "is"} left out`,
    );
}
