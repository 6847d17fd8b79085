import type { Refutation } from "../../certificates/evidence.js";
import type { Budget } from "../core/budget.js";
import type { Problem } from "../core/problems.js";
import type { Question, Solution } from "../core/question.js";

export type Verdict =
  | { readonly answer: "yes"; readonly solution: Solution }
  | { readonly answer: "no"; readonly refutation: Refutation };

/** One exact way to answer a question. */
export interface Method<Q extends Question = Question> {
  readonly name: string;
  readonly summary: string;
  readonly problems: readonly Problem[];
  /** What the question lacks for this method, as in "needs a forest". Undefined when it fits. */
  obstacle?(question: Q): string | undefined;
  /** True when the method fits but is likely to be slow, so that the others should go first. */
  lastResort?(question: Q): boolean;
  /** Throws GaveUp when it reaches no answer. */
  decide(question: Q, budget: Budget): Verdict;
}
