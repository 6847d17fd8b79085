import type Fraction from "fraction.js";
import type { Refutation } from "../../certificates/evidence.js";
import type { Budget } from "../core/budget.js";
import type { Question, Shape, Solution } from "../core/question.js";
import type { Scope } from "../problems/define.js";

export type Verdict =
  | { readonly answer: "yes"; readonly solution: Solution }
  | { readonly answer: "no"; readonly refutation: Refutation };

export type Decision = Verdict & { readonly method: string; readonly why: string };

/** One exact way to answer a question. */
export interface Method<Q extends Question = Question> {
  readonly name: string;
  readonly summary: string;
  readonly problems: Scope;
  /** What in the question speaks for this method, as in "the graph is a forest". */
  why(question: Q): string;
  /** Whether it handles ground flows. */
  readonly takesGround?: boolean;
  /** It hands on a smaller question with the same answer. If that stays open, no other method is tried. */
  readonly equivalent?: boolean;
  /** What the question lacks for this method, as in "needs a forest". Undefined when it fits. */
  obstacle?(question: Q): string | undefined;
  /** True when the method fits but is likely to be slow, so that the others should go first. */
  lastResort?(question: Q): boolean;
  /** True when it fits but has no hope, so that it runs only when asked for by name. */
  onRequest?(question: Q): boolean;
  /** A bound that is probably at the optimum or just above it. Nothing depends on its being right. */
  guess?(shape: Shape, budget: Budget): Fraction | undefined;
  /** Throws GaveUp when it reaches no answer. `delegate` decides another question by any method. */
  decide(question: Q, budget: Budget, delegate: (other: Question) => Decision): Verdict | Decision;
}
