import type { GLPK } from "glpk.js/node";
import { startBudget } from "../../core/budget.js";
import { GaveUp } from "../../core/errors.js";
import type { Question, Solution } from "../../core/question.js";
import { solutionFault } from "../../core/witness.js";
import { modelOf } from "./choose-model.js";
import { magnify } from "./cost.js";
import { dualValues, runGlpk } from "./glpk.js";
import type { Model } from "./model.js";
import { cutOff, relax, SMALL } from "./relax.js";

/** A solution has been rechecked exactly. "infeasible" is only what GLPK's floating-point search came to. */
export type Opinion =
  | { readonly outcome: "feasible"; readonly solution: Solution; readonly reason: string }
  | { readonly outcome: "infeasible" | "unsettled" | "too-large"; readonly reason: string };

export const timedOut = (seconds: number): Opinion => ({
  outcome: "unsettled",
  reason: `GLPK did not finish in ${seconds} s`,
});

/** Solves a model of the question, and cuts off each solution that fails the exact recheck. */
export function formOpinion(glpk: GLPK, question: Question, seconds: number, build = modelOf): Opinion {
  const budget = startBudget(seconds);
  let model: Model;
  try {
    model = build(question);
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    return { outcome: "too-large", reason: `no model is built: ${error.message}` };
  }
  const program = relax(model.program);
  const objective =
    model.cost &&
    magnify(program, model.cost, (terms) => dualValues(glpk, program, terms, budget.secondsLeft()));

  for (let cuts = 0; budget.secondsLeft() > 0; cuts++) {
    const note = `the ${model.name} model${cuts > 0 ? `, with ${cuts} false solution${cuts > 1 ? "s" : ""} cut off,` : ""}`;
    const { finished, values } = runGlpk(glpk, program, objective?.terms ?? [], budget.secondsLeft());
    const solution = values && model.decode(values);
    if (solution && !solutionFault(question, solution)) {
      return { outcome: "feasible", solution, reason: `${note} has a solution that checks exactly` };
    }
    if (!finished) break;
    if (values && (objective?.allows(values) ?? true)) {
      cutOff(program, model.choices, values);
    } else if (program.upper.every((upper) => upper <= SMALL)) {
      return { outcome: "infeasible", reason: `${note} has no solution, says GLPK` };
    } else {
      return {
        outcome: "unsettled",
        reason: `GLPK found no solution, but is not relied on with counts over ${SMALL}`,
      };
    }
  }
  return timedOut(seconds);
}
