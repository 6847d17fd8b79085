import type { Row } from "../cells.js";
import type { Reading } from "../reader.js";
import { withoutTitles } from "./edge-header.js";

// The lines above an edge list that count its vertices and its edges.

export interface Counts {
  readonly titles: readonly Row[];
  readonly line: number;
  /** A lone count with no label is here, though it may count the edges. */
  readonly vertices?: number;
  readonly edges?: number;
  /** How many cells the first line of counts has. */
  readonly width: number;
  /** Whether words say what the numbers count. */
  readonly isLabelled: boolean;
  readonly below: readonly Row[];
}

export const isCounts = (row: Row | undefined): boolean =>
  row?.cells.every((cell) => /^\d{1,15}$/.test(cell)) ?? false;

/** "n", "n m", "n n m", or n and m on a line each. */
function bareCounts(all: readonly Row[], reading: Reading): Counts | undefined {
  const { titles, rows } = withoutTitles(all, reading);
  const [first, second] = rows;
  if (!isCounts(first) || !second) return undefined;
  const width = first.cells.length;
  const height = width === 1 && second.cells.length === 1 && isCounts(second) ? 2 : 1;
  const [vertices, ...others] = rows.slice(0, height).flatMap(({ cells }) => cells.map(Number));
  if (others.length > 2 || (others.length === 2 && others[0] !== vertices)) return undefined;
  return {
    titles,
    line: first.line,
    vertices,
    edges: others.at(-1),
    width,
    isLabelled: false,
    below: rows.slice(height),
  };
}

const LABELLED =
  /(?:num(?:ber)?[ _]?(?:of[ _])?)?(nodes|vertices|edges|links|[nm](?= ?[:=])) ?[:=]? ?(\d{1,15})\b|(\d{1,15}) (nodes|vertices|edges|links)\b/gi;

/** "Nodes 3" over "Edges 2", "vertices: 3", "n=3 m=2" and the like. */
function labelledCounts(all: readonly Row[]): Counts | undefined {
  const counts: { vertices?: number; edges?: number } = {};
  let height = 0;
  for (const { cells } of all.slice(0, 2)) {
    const words = cells.join(" ");
    if (words.replace(LABELLED, "").trim() !== "") break;
    for (const [, before, count, early, after] of words.matchAll(LABELLED))
      counts[/^[nv]/i.test(before ?? after) ? "vertices" : "edges"] = Number(count ?? early);
    height++;
  }
  const below = height > 0 ? all.slice(height) : [];
  // In an adjacency list, n and m are vertices like the others.
  if (below.length === 0 || below[0].cells[0].endsWith(":")) return undefined;
  return { ...counts, titles: [], line: all[0].line, width: all[0].cells.length, isLabelled: true, below };
}

export const countsAbove = (all: readonly Row[], reading: Reading): Counts | undefined =>
  labelledCounts(all) ?? bareCounts(all, reading);
