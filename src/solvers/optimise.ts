import type Fraction from "fraction.js";
import type { Refutation } from "../../certificates/evidence.js";
import type { Budget } from "../core/budget.js";
import { GaveUp } from "../core/errors.js";
import { fraction } from "../core/exact.js";
import { costOfParts, mergeDown, type Part, partOf } from "../core/parts.js";
import { atMost, below, type GraphQuestion, type Shape } from "../core/question.js";
import { decide, firstMethod } from "./decide.js";

export interface Incumbent {
  readonly cost: Fraction;
  readonly solution: readonly Part<number>[];
}

/** What is known of an optimum: a solution, and a refutation of every cost up to `lowerBound` unless that is 0. */
export interface Bracket extends Incumbent {
  readonly lowerBound: Fraction;
  readonly refutation: Refutation;
  readonly method: string;
  /** Why the search stopped short of its goal, if it did. */
  readonly reason?: string;
}

export interface Goal {
  readonly method?: string;
  /** Stop once the cost is at most 1 + epsilon times the lower bound. Default: rule out every lower cost. */
  readonly epsilon?: Fraction;
}

export const priced = ({ problem, network }: Shape, solution: readonly Part<number>[]): Incumbent => ({
  solution,
  cost: costOfParts(problem, network, solution),
});

function anySolution(shape: Shape): Incumbent {
  const singles = shape.network.copies.map((copies, v) => partOf([v], copies));
  return priced(shape, mergeDown(singles, shape.k));
}

/**
 * Asks for anything cheaper than the best solution so far, until that is refuted. In between it asks
 * halfway down to the highest refuted bound, so the number of questions is polynomial.
 */
export function optimise(shape: Shape, budget: Budget, { method: name, epsilon }: Goal = {}): Bracket {
  const zeroCost = {
    lowerBound: fraction(0n),
    refutation: { kind: "zero-cost", strength: "short" },
  } as const;
  let floor: Pick<Bracket, "lowerBound" | "refutation"> = zeroCost;
  let best: Incumbent | undefined;
  let method = "components";
  function isMet(question: GraphQuestion): boolean {
    budget.tick(1024);
    const decision = decide(question, budget, name);
    method = decision.method;
    if (decision.answer === "yes") best = priced(shape, decision.solution as Part<number>[]);
    else
      floor = { lowerBound: fraction(question.bound.n, question.bound.d), refutation: decision.refutation };
    return decision.answer === "yes";
  }

  try {
    const guess = firstMethod(atMost(shape, fraction(1n)), name)?.guess?.(shape, budget);
    if (guess) isMet(atMost(shape, guess));
    best ??= anySolution(shape);
    const beaten = (cost: Fraction) =>
      epsilon ? atMost(shape, cost.div(epsilon.add(1))) : below(shape, cost);
    while (best.cost.n > 0n && isMet(beaten(best.cost))) {
      if (best.cost.n > 0n) isMet(atMost(shape, floor.lowerBound.add(best.cost).div(2)));
    }
    return { ...best, ...floor, method };
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    return { ...(best ?? anySolution(shape)), ...floor, method, reason: error.message };
  }
}
