import type { GLPK } from "glpk.js/node";
import { startBudget } from "../../core/budget.js";
import { GaveUp } from "../../core/errors.js";
import { holds, Program, type Row } from "../../core/program.js";
import type { Question, Solution } from "../../core/question.js";
import { modelOf, solutionFault } from "../../problems/check.js";
import type { Model } from "../../problems/model.js";
import { MAX_VARIABLES } from "../../problems/model.js";
import { magnify } from "./cost.js";
import { dualValues, runGlpk } from "./glpk.js";
import { cutOff, cutOffExactly, relax, SMALL } from "./relax.js";

/** A solution has been rechecked exactly. "infeasible" is only what GLPK's floating-point search came to. */
export type Opinion =
  | { readonly outcome: "feasible"; readonly solution: Solution; readonly reason: string }
  | { readonly outcome: "infeasible" | "unsettled" | "too-large"; readonly reason: string };

/** What a worker is asked: a question of a built-in problem, or a bare program, whose values are then the solution. */
export type Task =
  Question | { readonly name: string; readonly upper: readonly bigint[]; readonly rows: readonly Row[] };

/** The models of the paper's problems stop well before this. */
const MOST_VARIABLES = 10 * MAX_VARIABLES;

export const timedOut = (seconds: number): Opinion => ({
  outcome: "unsettled",
  reason: `GLPK did not finish in ${seconds} s`,
});

/** Solves a model of the question, and cuts off each solution that fails the exact recheck. */
export function formOpinion(glpk: GLPK, question: Question, seconds: number, build = modelOf): Opinion {
  const start = performance.now();
  let model: Model;
  try {
    model = build(question);
  } catch (error) {
    return noModel(error);
  }
  const left = Math.max(seconds - (performance.now() - start) / 1000, Number.MIN_VALUE);
  return (
    opinionOn(glpk, model, (values) => !solutionFault(question, model.decode(values)), left) ??
    timedOut(seconds)
  );
}

export function noModel(error: unknown): Opinion {
  if (!(error instanceof GaveUp)) throw error;
  return { outcome: "too-large", reason: `no model is built: ${error.message}` };
}

/** Undefined if the time runs out. */
function opinionOn(
  glpk: GLPK,
  model: Model,
  isSolution: (values: readonly bigint[]) => boolean,
  seconds: number,
): Opinion | undefined {
  const budget = startBudget(seconds);
  if (model.program.upper.length > MOST_VARIABLES)
    return noModel(new GaveUp(`over ${MOST_VARIABLES} variables`));
  const program = relax(model.program);
  const objective =
    model.cost &&
    magnify(program, model.cost, (terms) => dualValues(glpk, program, terms, budget.secondsLeft()));

  for (let cuts = 0; budget.secondsLeft() > 0; cuts++) {
    const note = `the ${model.name} model${cuts > 0 ? `, with ${cuts} false solution${cuts > 1 ? "s" : ""} cut off,` : ""}`;
    const { finished, values } = runGlpk(glpk, program, objective?.terms ?? [], budget.secondsLeft());
    if (values && isSolution(values)) {
      return {
        outcome: "feasible",
        solution: model.decode(values),
        reason: `${note} has a solution that checks exactly`,
      };
    }
    if (!finished) break;
    if (values && (objective?.allows(values) ?? true)) {
      if (model.choices) cutOff(program, model.choices, values);
      else cutOffExactly(program, values.slice(0, model.program.upper.length));
    } else if (program.upper.every((upper) => upper <= SMALL)) {
      return { outcome: "infeasible", reason: `${note} has no solution, says GLPK` };
    } else {
      return {
        outcome: "unsettled",
        reason: `GLPK found no solution, but is not relied on with counts over ${SMALL}`,
      };
    }
  }
  return undefined;
}

export function opinionOnTask(glpk: GLPK, task: Task, seconds: number): Opinion {
  if ("problem" in task) return formOpinion(glpk, task, seconds);
  const program = new Program();
  for (const upper of task.upper) program.variable(upper);
  for (const row of task.rows) program.rows.push(row);
  const model = {
    name: task.name,
    program,
    decode: (values: readonly bigint[]) => values as unknown as Solution,
  };
  return (
    opinionOn(glpk, model, (values) => task.rows.every((row) => holds(row, values)), seconds) ??
    timedOut(seconds)
  );
}
