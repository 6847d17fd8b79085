import { InputError } from "../../core/errors.js";
import { checkWithin } from "../../core/limits.js";
import { type Row, rowsOf, usualWidth } from "../cells.js";
import type { Draft } from "../draft.js";
import { type Guess, refusal } from "../guess.js";
import type { Reader, Reading } from "../reader.js";
import { type EdgeTable, withoutTitles } from "./edge-header.js";
import { addEdges, idReader, withoutSigns } from "./edge-rows.js";
import { finish } from "./finish.js";
import { Sketch } from "./sketch.js";

// An edge list under its count of vertices, n, and maybe its count of edges, m: "n", "n m", "n n m", or n and m on a
// line each. Gset files are of this kind. Vertices that are numbered and have no edge are in the graph too.

interface Counted {
  readonly line: number;
  readonly vertices: number;
  readonly edges?: number;
  readonly table: EdgeTable;
  readonly directed: boolean;
  readonly ids: ReadonlySet<string>;
  /** The least and the greatest id, if all are numbers. */
  readonly span?: readonly [number, number];
  /** Whether the counts are written unlike the edges, and so can hardly be one. */
  readonly standsOut: boolean;
}

const isCounts = (row: Row | undefined) => row?.cells.every((cell) => /^\d{1,15}$/.test(cell)) ?? false;

function countedOf(all: readonly Row[], reading: Reading): Counted | undefined {
  const { titles, rows: untitled } = withoutTitles(all, reading);
  const [first, second] = untitled;
  if (!isCounts(first) || !second) return undefined;
  const height = first.cells.length === 1 && second.cells.length === 1 && isCounts(second) ? 2 : 1;
  const counts = untitled.slice(0, height).flatMap(({ cells }) => cells.map(Number));
  if (counts.length > 3 || (counts.length === 3 && counts[0] !== counts[1])) return undefined;
  const { rows, directed } = withoutSigns(untitled.slice(height));
  if (rows.length === 0 || rows.some(({ cells }) => cells.length < 2)) return undefined;
  // Most first lines are plainly an edge, which spares a long list the work below.
  const isLikeEdge = counts.length === 2 && height === 1 && usualWidth(rows) === 2 && isCounts(rows[0]);
  if (isLikeEdge && counts.every((count) => count < rows.length && 2 * count !== rows.length))
    return undefined;
  const table: EdgeTable = { titles, names: [], ends: [0, 1], rows };
  const ids = new Set(rows.flatMap(({ cells }) => cells.slice(0, 2)).map(idReader(table, () => {})));
  const numbers = [...ids].map((id) => (/^(0|[1-9]\d*)$/.test(id) ? Number(id) : Number.NaN));
  const span = [Math.min, Math.max].map((pick) => numbers.reduce((a, b) => pick(a, b))) as [number, number];
  const isNumbered = !Number.isNaN(span[0]);
  return {
    line: first.line,
    vertices: counts[0],
    edges: counts.length > 1 ? counts.at(-1) : undefined,
    table,
    directed,
    ids,
    span: isNumbered ? span : undefined,
    standsOut: first.cells.length < usualWidth(rows) || numbers.every(Number.isNaN),
  };
}

/** Whether the vertices are numbered from 0 or from 1 within the count. */
const isWithin = ({ span }: Counted, count: number) =>
  span !== undefined && span[1] < count + Math.min(span[0], 1);
const holds = (counted: Counted, count: number) =>
  isWithin(counted, count) || (counted.standsOut && counted.ids.size === count);

/** A file that lists each edge both ways may count it once. */
function hasEdges({ table: { rows } }: Counted, count: number): boolean {
  if (rows.length !== 2 * count) return rows.length === count;
  const listed = new Set(rows.map(({ cells }) => `${cells[0]} ${cells[1]}`));
  return rows.every(({ cells }) => listed.has(`${cells[1]} ${cells[0]}`));
}

function mismatchOf(counted: Counted): string | undefined {
  const { vertices, edges, ids, span, table } = counted;
  if (edges !== undefined && !hasEdges(counted, edges))
    return `announces ${edges} edges, but ${table.rows.length} follow`;
  if (holds(counted, vertices)) return undefined;
  return `announces ${vertices} vertices, but the edges name ${span ? `vertices from ${span[0]} to ${span[1]}` : ids.size}`;
}

function readCounted(counted: Counted, text: string, reading: Reading): Draft[] {
  const { line, vertices, span, table, directed } = counted;
  const sketch = new Sketch();
  if (directed) sketch.direction = "directed";
  if (span && isWithin(counted, vertices)) {
    checkWithin(reading, "maxEntries", vertices, `line ${line}`, `the header announces ${vertices} vertices`);
    for (let v = 0; v < vertices; v++) sketch.vertex(`${v + Math.min(span[0], 1)}`);
  }
  addEdges(sketch, table, text, reading);
  return [finish(sketch, reading)];
}

export function countedEdgeGuesses(rows: readonly Row[], text: string, reading: Reading): Guess[] {
  const counted = reading.header === undefined && !reading.ends ? countedOf(rows, reading) : undefined;
  if (!counted) return [];
  const { line, vertices, edges, span, standsOut, table } = counted;
  const guess = (what: string, flag: string, exact: boolean, taken: Counted): Guess => ({
    layout: `an edge list under its ${what}`,
    flag,
    otherwise:
      edges === undefined ? `--header passes over line ${line}` : `--no-header reads line ${line} as an edge`,
    exact,
    read: (reading) => readCounted(taken, text, reading),
  });
  const flag = "--input-format counted-edges";
  const mismatch = mismatchOf(counted);
  if (edges === undefined && hasEdges(counted, vertices)) {
    const ofEdges = guess("count of edges", "--header", mismatch !== undefined, {
      ...counted,
      span: undefined,
    });
    return mismatch ? [ofEdges] : [ofEdges, guess("count of vertices", flag, false, counted)];
  }
  if (!mismatch)
    return [
      guess(edges === undefined ? "count of vertices" : "counts of vertices and edges", flag, true, counted),
    ];
  // The counts of a file that was cut short still stand out: by their shape, or by a count of edges past every vertex.
  const isNear =
    edges !== undefined &&
    span !== undefined &&
    isWithin(counted, vertices) &&
    edges > Math.max(vertices + 1, table.rows.length) &&
    table.rows.length > 2;
  const isSwapped =
    table.rows.length > 1 &&
    edges !== undefined &&
    hasEdges(counted, vertices) &&
    counted.ids.size === edges &&
    isWithin(counted, edges);
  const isHalfRight = edges === undefined || hasEdges(counted, edges) || holds(counted, vertices);
  if (!(isNear || isSwapped || (standsOut && isHalfRight))) return [];
  const cause = isSwapped
    ? "it counts the edges and then the vertices, as in hMETIS, or else it is an edge"
    : `it ${mismatch}`;
  return [
    refusal(`line ${line}`, `${cause}; --header passes over this line, and --no-header reads it as an edge`),
  ];
}

export const countedEdges: Reader = {
  summary: "An edge list under its counts of vertices and edges, as in Gset",
  read(text, reading) {
    const counted = countedOf(rowsOf(text, reading), reading);
    if (!counted)
      throw new InputError("", "expected a count of vertices and maybe one of edges, and then the edges");
    const mismatch = mismatchOf({ ...counted, standsOut: true });
    if (mismatch) throw new InputError(`line ${counted.line}`, mismatch);
    return readCounted(counted, text, reading);
  },
};
