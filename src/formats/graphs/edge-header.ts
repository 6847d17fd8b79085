import { InputError } from "../../core/errors.js";
import { columnNamed, countsRows, isNumeral, isNumeric, type Row, usualWidth } from "../cells.js";
import { areSiblings, isIndexHeading, isMissing, isWord, lookOf } from "../headings.js";
import type { Reading } from "../reader.js";

// Which rows of a table are edges, and which columns hold their ends.

export interface EdgeTable {
  readonly titles: readonly Row[];
  readonly header?: Row;
  /** The heading of each column, where there is a header. */
  readonly names: readonly string[];
  readonly ends: readonly [source: number, target: number];
  readonly rows: readonly Row[];
}

const SOURCE =
  /^(source|src|from|tail|start|origin|parent|sender|u|i|[vx]1|(node|vertex|id)[ _]?[1a])([ _]?(node|id))*$/i;
const TARGET =
  /^(target|dst|dest|destination|to|head|end|child|receiver|recipient|v|j|[vx]2|(node|vertex|id)[ _]?[2b])([ _]?(node|id))*$/i;
const WEIGHT = /weight|^(w|cost|length|dist|distance|capacity|value|count)$/i;

function namedEnds(names: readonly string[]): [number, number] | undefined {
  // In "i,j,source,target", the longer names are the ends.
  const longest = (pattern: RegExp) =>
    names.indexOf(names.filter((name) => pattern.test(name)).sort((a, b) => b.length - a.length)[0]);
  const ends: [number, number] = [longest(SOURCE), longest(TARGET)];
  return ends.includes(-1) ? undefined : ends;
}

const hasDictionary = (cells: readonly string[]) => cells.some((cell) => cell.startsWith("{"));
const comesAgain = (cell: string, below: readonly Row[]) => below.some(({ cells }) => cells.includes(cell));

/** Whether the row is a header, over the rows `below`. Both answers come back if it may be either. */
function isHeader({ cells }: Row, below: readonly Row[]): boolean[] {
  const known = namedEnds(cells);
  if (below.length === 0) return [known !== undefined && cells.every(isWord)];
  if (cells[0] === "") return [true];
  if (hasDictionary(cells)) return [false];
  const ends = (known ?? [0, 1]).map((c) => cells[c] ?? "");
  const hasNumber = cells.some(isNumeral);
  const overNumbers = cells.filter(
    (cell, c) => c > 1 && isNumeric(below, c) && !isNumeral(cell) && !isMissing(cell),
  );
  if (
    !hasNumber &&
    (overNumbers.some((cell) => WEIGHT.test(cell)) || (known && ends.some((end) => end.length > 5)))
  )
    return [true];
  if (ends.some((end) => comesAgain(end, below) && !isNumeral(end))) return [false];
  const looks = new Set(
    below.slice(0, 1000).flatMap((row) => (known ?? [0, 1]).map((c) => lookOf(row.cells[c] ?? ""))),
  );
  const alike = ends.some((end) => looks.has(lookOf(end)));
  // A data frame with no names calls its columns 0, 1 and so on.
  if (cells.every((cell, c) => cell === `${c}`)) return [!alike];
  if (hasNumber) return !alike && ends.every(isWord) ? [true, false] : [false];
  if (!alike || overNumbers.length > 0) return [true];
  // The row is a header, or an edge that meets no other. It is an edge if its names go on where the others leave off.
  if (below.some((row) => row.cells.some((cell) => ends.some((end) => areSiblings(end, cell)))))
    return [false];
  return known ? [true] : [true, false];
}

/** A title is a line of words that can be neither an edge nor the header of the rows below it. */
function isTitle({ cells }: Row, below: readonly Row[]): boolean {
  if (
    below.length === 0 ||
    !isWord(cells[0]) ||
    namedEnds(cells) ||
    hasDictionary(cells) ||
    comesAgain(cells[0], below)
  )
    return false;
  const [next, ...rest] = below;
  if (cells.length === 1 || (namedEnds(next.cells) && !isHeader(next, rest).includes(false))) return true;
  // A header may be one short, over named rows, or may have headings over empty cells.
  const fits = below
    .slice(0, 50)
    .some(
      (row) => cells.length >= row.cells.length - 1 && cells.length <= row.cells.length + (row.blanks ?? 0),
    );
  return !fits && !cells.some((cell) => isWord(cell) && comesAgain(cell, below));
}

/** Takes up to five titles off the top. */
export function withoutTitles(all: readonly Row[], { header }: Reading): { titles: Row[]; rows: Row[] } {
  let count = 0;
  while (header !== false && count < Math.min(5, all.length) && isTitle(all[count], all.slice(count + 1)))
    count++;
  return { titles: all.slice(0, count), rows: all.slice(count) };
}

/** The ways to find the two ends under a header. The first column may be an index, which R leaves without a heading. */
function columnsUnder(
  header: Row,
  rows: readonly Row[],
  { ends }: Reading,
): Pick<EdgeTable, "names" | "ends">[] {
  const width = usualWidth(rows);
  const isKey = width > 2 && new Set(rows.map(({ cells }) => cells[0])).size === rows.length;
  const isShort =
    isKey &&
    header.cells.length === width - 1 &&
    !header.blanks &&
    rows.every(({ cells }) => cells.length <= width);
  const [plain, shifted] = [header.cells, ["", ...header.cells]];
  if (ends) {
    const names = isShort && ends[0] !== "1" ? shifted : plain;
    return [{ names, ends: endsNamed(ends, names, width) }];
  }
  const at = (names: readonly string[], first: number) => ({
    names,
    ends: namedEnds(names) ?? ([first, first + 1] as const),
  });
  if (isShort) {
    const isSure = !isNumeric(rows, 2) || (namedEnds(plain) && (countsRows(rows) || plain[0] === "V1"));
    return isSure ? [at(shifted, 1)] : [at(shifted, 1), at(plain, 0)];
  }
  if (namedEnds(plain) || width < 3 || WEIGHT.test(plain[2] ?? ""))
    return [at(plain, plain[0] === "" && width > 2 ? 1 : 0)];
  if (plain[0] === "" || (isKey && isIndexHeading(plain[0]) && !/^(id|name)$/i.test(plain[0])))
    return [at(plain, 1)];
  return isKey && (countsRows(rows) || isIndexHeading(plain[0]))
    ? [at(plain, 1), at(plain, 0)]
    : [at(plain, 0)];
}

function endsNamed(
  given: readonly [string, string],
  names: readonly string[],
  width: number,
): [number, number] {
  const [source, target] = given.map((name) => columnNamed(name, "--ends", names, width));
  if (source === target) throw new InputError("--ends", "expected two different columns");
  return [source, target];
}

/** With no header, the first column is an index if it counts the rows, and the third holds names as the second does. */
function bareEnds(rows: readonly Row[], { ends }: Reading): [number, number] {
  if (ends) return endsNamed(ends, [], usualWidth(rows));
  return usualWidth(rows) > 2 &&
    countsRows(rows) &&
    !isNumeric(rows, 1) &&
    !isNumeric(rows, 2) &&
    !hasDictionary(rows[0].cells)
    ? [1, 2]
    : [0, 1];
}

/** Every way to read the rows as a table of edges. */
export function edgeTablesOf(all: readonly Row[], reading: Reading): EdgeTable[] {
  const { titles, rows } = withoutTitles(all, reading);
  const [first, ...below] = rows;
  const verdicts = !first
    ? [false]
    : reading.header === undefined
      ? isHeader(first, below)
      : [reading.header];
  return verdicts.flatMap((headed): EdgeTable[] =>
    headed
      ? columnsUnder(first, below, reading).map((columns) => ({
          titles,
          header: first,
          rows: below,
          ...columns,
        }))
      : [{ titles, names: [], ends: bareEnds(rows, reading), rows }],
  );
}
