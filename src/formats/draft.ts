import type Fraction from "fraction.js";
import { InputError } from "../core/errors.js";
import type { Graph } from "../core/graph.js";
import type { Instance, Origin, Recipe } from "../core/instance.js";
import { graphProblems, isGraphProblem, numberProblems, type Problem } from "../core/problems.js";

/** What a file says, before flags fill the gaps. */
export interface Draft {
  readonly problem?: Problem;
  readonly numbers?: readonly bigint[];
  readonly graph?: Graph;
  readonly k?: bigint;
  readonly bound?: Fraction;
  readonly origin?: Origin;
  readonly recipe?: Recipe;
  /** In a file of several. */
  readonly name?: string;
}

export function assemble({ problem, numbers, graph, k, bound, origin, recipe }: Draft): Instance {
  const history = { ...(origin && { origin }), ...(recipe && { recipe }) };
  if (problem === undefined) {
    const choices = graph ? graphProblems : numberProblems;
    throw new InputError("problem", `not stated; give --problem, one of ${choices.join(", ")}`);
  }
  if (k === undefined && (isGraphProblem(problem) || problem === "subset-average")) {
    throw new InputError("k", `${problem} needs the number of parts; give --k`);
  }
  if (isGraphProblem(problem)) {
    if (!graph) throw new InputError("graph", `missing; ${problem} is a problem on graphs`);
    if (numbers) throw new InputError("numbers", `${problem} takes a graph and no numbers`);
    return { problem, graph, k: k as bigint, ...(bound && { bound }), ...history };
  }
  if (!numbers) throw new InputError("numbers", `missing; ${problem} is a problem on numbers`);
  if (graph || bound)
    throw new InputError(graph ? "graph" : "bound", `${problem} takes no ${graph ? "graph" : "bound"}`);
  return { problem, numbers, ...(k !== undefined && { k }), ...history };
}
