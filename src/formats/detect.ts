import { InputError } from "../core/errors.js";
import { isGraphProblem } from "../core/problems.js";
import type { Draft } from "./draft.js";
import { dimacs, pace } from "./graphs/dimacs.js";
import { dot } from "./graphs/dot.js";
import { edgeList } from "./graphs/edge-list.js";
import { gml } from "./graphs/gml.js";
import { graph6 } from "./graphs/graph6.js";
import { graphml } from "./graphs/graphml.js";
import { matrixMarket } from "./graphs/matrix-market.js";
import { metis } from "./graphs/metis.js";
import { nodeLink } from "./graphs/node-link.js";
import { nativeJson } from "./native.js";
import { bpplib } from "./numbers/bpplib.js";
import { indexedRows, orLibrary } from "./numbers/collections.js";
import { column } from "./numbers/column.js";
import { countFirst, guessNumbers, list } from "./numbers/list.js";
import type { Reader, Reading } from "./reader.js";

/** In the order in which they are asked whether they recognise a text. */
export const readers = {
  json: nativeJson,
  list,
  "count-first": countFirst,
  column,
  bpplib,
  "or-library": orLibrary,
  rows: indexedRows,
  graphml,
  mtx: matrixMarket,
  dot,
  gml,
  dimacs,
  gr: pace,
  metis,
  edgelist: edgeList,
  networkx: nodeLink,
  graph6,
} satisfies Record<string, Reader>;

export type InputFormat = keyof typeof readers;

export const hasExtension = (fileName: string, { extensions = [] }: Pick<Reader, "extensions">): boolean =>
  extensions.some((extension) => fileName.toLowerCase().replace(/\.gz$/, "").endsWith(`.${extension}`));

/** Lines of numbers are METIS if they keep to its strict rules. Lines of more than three can be nothing else. */
function guessGraph(text: string, reading: Reading): Draft[] {
  const rows = text
    .slice(0, 100_000)
    .split("\n")
    .filter((line) => !/^\s*([%#]|$)/.test(line));
  if (!rows.every((line) => /^[\d\s.e+-]+$/i.test(line))) return edgeList.read(text, reading);
  const widths = new Set(rows.slice(0, -1).map((line) => line.trim().split(/\s+/).length));
  if (widths.size > 1 && ![...widths].every((width) => width === 2 || width === 3))
    return metis.read(text, reading);
  try {
    const drafts = metis.read(text, reading);
    reading.notify("read as METIS; --input-format edgelist reads each line as an edge");
    return drafts;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (widths.size > 1 || Number(rows[0]?.trim().split(/\s+/)[1]) === rows.length - 1)
      reading.notify("read as an edge list with no header; --input-format metis reads it as METIS");
    return edgeList.read(text, reading);
  }
}

/** Goes by what the text announces, then by the file's name, and then by the layout and the kind of problem. */
export function detectAndRead(text: string, reading: Reading, fileName = "", wantsGraph = false): Draft[] {
  if (/^(?:[\\*;] gadgetry: the |\* #variable=)/.test(text))
    throw new InputError(
      "",
      "this file is for a solver, and is not read back; give the instance that it was made from, or its file in answers/",
    );
  const all: Reader[] = Object.values(readers);
  const reader =
    all.find((known) => known.recognises?.(text)) ??
    all.find((known) => known !== list && known !== nativeJson && hasExtension(fileName, known));
  if (reader) return reader.read(text, reading);
  const isGraph = reading.problem
    ? isGraphProblem(reading.problem)
    : wantsGraph || /^[%#] gadgetry_|^.*\bsource\b.*\btarget\b/im.test(text.slice(0, 1000));
  return (isGraph ? guessGraph : guessNumbers)(text, reading);
}
