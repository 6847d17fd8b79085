import type { SolveCertificate } from "../../certificates/evidence.js";
import { type Budget, startBudget } from "../core/budget.js";
import { GaveUp, InputError } from "../core/errors.js";
import { checkInstance, type GraphInstance, type Instance, isGraphInstance } from "../core/instance.js";
import { questionOf, shapeOf } from "../core/question.js";
import { witnessOf } from "../core/witness.js";
import { decide } from "../solvers/decide.js";
import type { Opinion } from "../solvers/ilp/opinion.js";
import { optimise } from "../solvers/optimise.js";
import { consultIlp, type EffortOptions, effortOf } from "./effort.js";

export interface SolveOptions extends EffortOptions {
  /** One of the names that `list` gives. Default: chosen from the instance's shape. */
  readonly method?: string;
}

export const asksForOptimum = (instance: Instance): instance is GraphInstance & { bound: undefined } =>
  isGraphInstance(instance) && !instance.bound;

export const unknown = (instance: Instance, reason: string): SolveCertificate => ({
  instance,
  answer: "unknown",
  method: "none",
  reason,
});

/** Runs the exact methods, which see the instance without its ids or its origin. */
export function solveExactly(instance: Instance, budget: Budget, name?: string): SolveCertificate {
  try {
    if (asksForOptimum(instance)) {
      const { method, value, solution, refutation } = optimise(shapeOf(instance), budget, name);
      return { instance, answer: "yes", method, value, witness: witnessOf(instance, solution), refutation };
    }
    const decision = decide(questionOf(instance), budget, name);
    const { answer, method } = decision;
    if (decision.answer === "no") return { instance, answer, method, refutation: decision.refutation };
    return { instance, answer, method, witness: witnessOf(instance, decision.solution) };
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    return unknown(instance, error.message);
  }
}

/** A solution from GLPK is evidence, as it has been rechecked. Its "infeasible" is not. */
export function claimOfIlp(instance: Instance, opinion: Opinion): SolveCertificate {
  if (opinion.outcome === "feasible") {
    return { instance, answer: "yes", method: "ilp", witness: witnessOf(instance, opinion.solution) };
  }
  return unknown(
    instance,
    `ilp: ${opinion.reason}${opinion.outcome === "infeasible" ? ", which is no proof" : ""}`,
  );
}

/**
 * Decides an instance, or finds the optimum of a graph instance with no bound.
 * If the exact methods give up with time to spare, GLPK may still find a witness.
 */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<SolveCertificate> {
  checkInstance(instance);
  const { seconds, ilp } = effortOf(options);
  const { method } = options;
  if (method === "ilp") {
    if (!ilp) throw new InputError("--method", "ilp cannot go with --no-ilp");
    if (asksForOptimum(instance))
      throw new InputError("--method", "ilp needs a bound, as it proves no optimum");
    return claimOfIlp(instance, await consultIlp(questionOf(instance), seconds));
  }
  const budget = startBudget(seconds);
  const exact = solveExactly(instance, budget, method);
  const spare = Math.floor(budget.secondsLeft());
  if (exact.answer !== "unknown" || !ilp || method || asksForOptimum(instance) || spare < 1) return exact;
  const second = claimOfIlp(instance, await consultIlp(questionOf(instance), spare));
  return second.answer === "yes" ? second : unknown(instance, `${exact.reason}; ${second.reason}`);
}
