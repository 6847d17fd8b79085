import { InputError } from "../../core/errors.js";
import { range } from "../../core/lists.js";
import { columnNamed, countsRows, isNumeric, type Row, usualWidth } from "../cells.js";
import { arePositions, isIndexHeading } from "../headings.js";
import type { Reading } from "../reader.js";
import { crowdedRow } from "./edge-ids.js";

// Which columns of a table hold the ends of its edges.

export type Ends = readonly [source: number, target: number];

interface Columns {
  readonly names: readonly string[];
  readonly ends: Ends;
}

const SOURCE =
  /^(source|src|from|tail|start|origin|parent|sender|u|i|[vx]1|(node|vertex|id)[ _]?[1a])([ _]?(node|id))*$/i;
const TARGET =
  /^(target|dst|dest|destination|to|head|end|child|receiver|recipient|v|j|[vx]2|(node|vertex|id)[ _]?[2b])([ _]?(node|id))*$/i;

export const isWeightHeading = (name = ""): boolean =>
  /weight|^(w|cost|length|dist|distance|capacity|value|count)$/i.test(name);

/** The columns under usual headings, such as source and target. */
export function namedEnds(names: readonly string[]): Ends | undefined {
  // In "i,j,source,target", the longer names are the ends.
  const longest = (pattern: RegExp) =>
    names.indexOf(names.filter((name) => pattern.test(name)).sort((a, b) => b.length - a.length)[0]);
  const ends: Ends = [longest(SOURCE), longest(TARGET)];
  return ends.includes(-1) ? undefined : ends;
}

/** Whether the headings are those of a table with a row for each vertex, as Gephi writes one beside the edges. */
export const listsVertices = (names: readonly string[]): boolean =>
  /^(node[ _]?)?id,(label|name)$/i.test(`${names.slice(0, 2)}`) && !namedEnds(names);

export const hasDictionary = (cells: readonly string[]): boolean =>
  cells.some((cell) => cell.startsWith("{"));

/** Whether some value is in both columns, as it is in the ends of most graphs. */
export function shareValues(rows: readonly Row[], [a, b]: Ends): boolean {
  if (rows.length > 1000 && shareValues(rows.slice(0, 1000), [a, b])) return true;
  const values = new Set(rows.map(({ cells }) => cells[a]));
  return rows.some(({ cells }) => cells[b] && values.has(cells[b]));
}

/** Two columns that share values, if the columns `ends` share none. */
export function likelierEnds(
  rows: readonly Row[],
  ends: Ends,
  mayBeEnd = (_: number) => true,
): Ends | undefined {
  const columns = range(Math.min(usualWidth(rows), 12)).filter(mayBeEnd);
  if (columns.length < 3 || shareValues(rows, ends)) return undefined;
  const sample = rows.slice(0, 1000);
  return columns
    .flatMap((b) => columns.filter((a) => a < b).map((a): Ends => [a, b]))
    .find((pair) => shareValues(sample, pair));
}

function givenEnds(given: readonly [string, string], names: readonly string[], width: number): Ends {
  const [source, target] = given.map((name) => columnNamed(name, "--ends", names, width));
  if (source === target) throw new InputError("--ends", "expected two different columns");
  return [source, target];
}

/** Whether there are three columns or more, and no value comes twice in the first. */
const hasKey = (rows: readonly Row[]) =>
  usualWidth(rows) > 2 && new Set(rows.map(({ cells }) => cells[0])).size === rows.length;

/** R and pandas print no heading over the names of the rows, so their header is one cell short. */
function isOneShort(header: Row, rows: readonly Row[]): boolean {
  const width = usualWidth(rows);
  return (
    header.cells.length === width - 1 &&
    !header.blanks &&
    rows.every(({ cells }) => cells.length <= width) &&
    hasKey(rows)
  );
}

/** A short header lacks the heading of the first column, or else that of the weights. */
function columnsUnderShort(names: readonly string[], rows: readonly Row[]): Columns[] {
  const shifted = ["", ...names];
  const indexed: Columns = { names: shifted, ends: namedEnds(shifted) ?? [1, 2] };
  const isSure = !isNumeric(rows, 2) || arePositions(names) || (namedEnds(names) && countsRows(rows));
  return isSure ? [indexed] : [indexed, { names, ends: namedEnds(names) ?? [0, 1] }];
}

/** Where the ends may start under headings that do not name them: in the first column, or after an index. */
function startsUnder(names: readonly string[], rows: readonly Row[]): number[] {
  const [first] = names;
  if (usualWidth(rows) < 3) return [0];
  if (first === "" || (isWeightHeading(first) && isNumeric(rows, 0))) return [1];
  if (isWeightHeading(names[2]) || arePositions(names) || !hasKey(rows)) return [0];
  if (isIndexHeading(first) && !/^(id|name)$/i.test(first)) return [1];
  return isIndexHeading(first) || countsRows(rows) ? [1, 0] : [0];
}

/** The ways to find the two ends under a header. */
export function columnsUnder(header: Row, rows: readonly Row[], { ends }: Reading): Columns[] {
  const isShort = isOneShort(header, rows);
  const names = isShort && ends && ends[0] !== "1" ? ["", ...header.cells] : header.cells;
  if (ends) return [{ names, ends: givenEnds(ends, names, usualWidth(rows)) }];
  if (isShort) return columnsUnderShort(names, rows);
  const named = namedEnds(names);
  if (named) return [{ names, ends: named }];
  const choices = startsUnder(names, rows).map((c): Ends => [c, c + 1]);
  const [usual] = choices;
  // A quantity is no end, and an index shares its values with numbered vertices by chance.
  const mayBeEnd = (c: number) =>
    c >= usual[0] && !isWeightHeading(names[c]) && !/^(rating|score|amount)$/i.test(names[c]);
  const rival = arePositions(names) && isNumeric(rows, 2) ? undefined : likelierEnds(rows, usual, mayBeEnd);
  return (rival ? [rival, usual] : choices).map((ends) => ({ names, ends }));
}

/** With no header, the first column is an index if it counts the rows, and the third holds names as the second does. */
export function bareEnds(rows: readonly Row[], { ends }: Reading): Ends {
  if (ends) return givenEnds(ends, [], usualWidth(rows));
  const isIndexed =
    usualWidth(rows) > 2 &&
    countsRows(rows) &&
    !isNumeric(rows, 1) &&
    !isNumeric(rows, 2) &&
    !hasDictionary(rows[0].cells) &&
    !crowdedRow({ rows, ends: [0, 1] });
  return isIndexed ? [1, 2] : [0, 1];
}
