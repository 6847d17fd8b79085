import type { Budget } from "../core/budget.js";
import { GaveUp, InputError, quote } from "../core/errors.js";
import type { Question } from "../core/question.js";
import { solutionFault } from "../core/witness.js";
import { components } from "./graphs/components.js";
import { fewMerges } from "./graphs/few-merges/method.js";
import { subsets } from "./graphs/subsets.js";
import { treeTables } from "./graphs/tree-tables/method.js";
import { twoSides } from "./graphs/two-sides/method.js";
import type { Method, Verdict } from "./method.js";
import { differencing } from "./numbers/differencing.js";
import { divisibility } from "./numbers/divisibility.js";
import { groupSearch } from "./numbers/group-search.js";
import { meetInTheMiddle } from "./numbers/meet-in-the-middle.js";
import { tripleSearch } from "./numbers/triple-search.js";

/** In the order in which they are tried. */
export const methods: readonly Method[] = [
  divisibility,
  differencing,
  meetInTheMiddle,
  tripleSearch,
  groupSearch,
  components,
  twoSides,
  fewMerges,
  treeTables,
  subsets,
];

export type Decision = Verdict & { readonly method: string };

function candidates(question: Question, name: string | undefined): Method[] {
  const known = methods.filter(({ problems }) => problems.includes(question.problem));
  if (name === undefined) {
    const delay = (method: Method) => Number(method.lastResort?.(question) ?? false);
    return known.filter((method) => !method.obstacle?.(question)).sort((a, b) => delay(a) - delay(b));
  }
  const method = known.find((candidate) => candidate.name === name);
  if (!method) {
    const names = known.map((candidate) => candidate.name).join(", ");
    throw new InputError("--method", `${question.problem} has ${names} and ilp; got ${quote(name)}`);
  }
  const obstacle = method.obstacle?.(question);
  if (obstacle) throw new InputError("--method", `${name} ${obstacle}`);
  return [method];
}

/** Answers with the named method, or with the first that fits and does not give up. Throws GaveUp otherwise. */
export function decide(question: Question, budget: Budget, name?: string): Decision {
  const reasons: string[] = [];
  for (const method of candidates(question, name)) {
    try {
      const verdict = method.decide(question, budget);
      const fault = verdict.answer === "yes" && solutionFault(question, verdict.solution);
      if (fault) throw new Error(`${method.name} gave a bad witness: ${fault}`);
      return { ...verdict, method: method.name };
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      reasons.push(`${method.name}: ${error.message}`);
      if (budget.secondsLeft() <= 0) break;
    }
  }
  throw new GaveUp(reasons.join("; ") || "no exact method fits a graph of this size and shape");
}
