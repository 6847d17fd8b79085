import type Fraction from "fraction.js";
import { InputError, quote, within } from "../core/errors.js";
import { checkGraph, type Graph } from "../core/graph.js";
import { checkInstance, type Instance } from "../core/instance.js";
import { isGraphProblem, type Problem, parseProblem } from "../core/problems.js";
import { looksLikeBpplib, readBpplib } from "./bpplib.js";
import { assemble, type Draft } from "./draft.js";
import { draftFromJson } from "./instance-json.js";
import { parseJson } from "./json.js";
import { looksCountFirst, readCountFirst, readList } from "./list.js";
import { numberLines } from "./number-lines.js";
import { type Notify, textOf } from "./text.js";

export const inputFormats = {
  json: "The native format, or a JSON array of numbers",
  list: "Numbers split by spaces, commas, semicolons or lines",
  "count-first": "A list whose first line counts the numbers after it",
  bpplib: "A count, a bin capacity, then a size or a size and a count on each line",
} as const;

export type InputFormat = keyof typeof inputFormats;

export interface ReadOptions {
  /** These three supply or override what the file says. */
  readonly problem?: Problem;
  readonly k?: bigint;
  readonly bound?: Fraction;
  /** Default: detected from the text. */
  readonly format?: InputFormat;
  /** Hears which reading was taken when the text allows more than one. */
  readonly onNotice?: Notify;
}

function readDraft(
  text: string,
  format: InputFormat | undefined,
  problem: Problem | undefined,
  notify: Notify,
): Draft {
  if (format === "json" || (!format && /^\s*[{[]/.test(text))) {
    const json = parseJson(text);
    return draftFromJson(Array.isArray(json) ? { numbers: json } : json, notify);
  }
  const lines = numberLines(text, { commasSplit: format === "list" });
  const hint = "--input-format list reads every line as numbers";
  if (format === "count-first" || (!format && looksCountFirst(lines, problem))) {
    if (!format) notify(`${lines[0].place} is read as the count of the numbers after it; ${hint}`);
    return readCountFirst(lines, notify);
  }
  if (format === "bpplib" || (!format && looksLikeBpplib(lines, problem))) {
    const draft = readBpplib(lines, notify, problem);
    if (!format) notify(`read as BPPLIB, with a count and a capacity before the items; ${hint}`);
    return draft;
  }
  return readList(lines, notify);
}

function draftOf(input: string | Uint8Array, options: ReadOptions, problem?: Problem): Draft {
  const { format, onNotice: notify = () => {} } = options;
  if (format !== undefined && !Object.hasOwn(inputFormats, format)) {
    throw new InputError(
      "--input-format",
      `expected one of ${Object.keys(inputFormats).join(", ")}; got ${quote(format)}`,
    );
  }
  return readDraft(textOf(input, notify), format, problem, notify);
}

/** Reads a graph, which needs no problem and no k, and gives the k if the file has one. */
export function readGraph(
  input: string | Uint8Array,
  options: Pick<ReadOptions, "format" | "onNotice"> = {},
): { graph: Graph; k?: bigint } {
  const { graph, k } = draftOf(input, options);
  if (!graph) throw new InputError("graph", "missing; expected a graph, not a list of numbers");
  within("graph", () => checkGraph(graph));
  return { graph, k };
}

/** Reads one instance from the text or the bytes of a file. Throws an InputError that names the place. */
export function readInstance(input: string | Uint8Array, options: ReadOptions = {}): Instance {
  const { k, bound } = options;
  const problem = options.problem === undefined ? undefined : parseProblem(options.problem, "--problem");
  const draft = draftOf(input, options, problem);
  const recast = problem !== undefined && problem !== draft.problem;
  // A k in the file means nothing to a problem that has none, and an origin holds only for the instance as it was.
  const keepsK = !recast || problem === "subset-average" || isGraphProblem(problem);
  const unchanged = !recast && k === undefined && bound === undefined;
  const instance = assemble({
    ...draft,
    problem: problem ?? draft.problem,
    k: k ?? (keepsK ? draft.k : undefined),
    bound: bound ?? draft.bound,
    origin: unchanged ? draft.origin : undefined,
  });
  checkInstance(instance);
  return instance;
}
