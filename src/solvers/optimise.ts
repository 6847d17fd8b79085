import type Fraction from "fraction.js";
import type { Refutation } from "../../certificates/evidence.js";
import type { Budget } from "../core/budget.js";
import { GaveUp } from "../core/errors.js";
import { approximately, fraction, min } from "../core/exact.js";
import { totalWeight } from "../core/network.js";
import { costOfParts, mergeDown, type Part, partOf } from "../core/parts.js";
import { isMean } from "../core/problems.js";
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
  readonly why?: string;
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

function leastPositiveCost({ problem, network, k }: Shape): Fraction {
  const lightest = network.edgeWeights.reduce(min, network.edgeWeights[0] ?? 1n);
  return fraction(lightest, totalWeight(network) * (isMean(problem) ? k : 1n));
}

const RETREATS = 8;

/** Doubles the bound until it is met. A step that goes beyond the reach of the methods is tried again, half as long. */
function climb(lowest: Fraction, isMet: (bound: Fraction) => boolean, budget: Budget): void {
  for (let refuted = fraction(0n), step = lowest, retreats = 0; ; ) {
    try {
      if (isMet(refuted.add(step))) return;
      refuted = refuted.add(step);
      if (retreats === 0) step = refuted;
    } catch (error) {
      if (!(error instanceof GaveUp) || budget.secondsLeft() <= 0 || ++retreats > RETREATS) throw error;
      step = step.div(2);
    }
  }
}

/**
 * Every method prunes by the bound, so the first solution is sought from below. Then it asks for anything
 * cheaper than the best solution so far, until that is refuted. In between it asks halfway down to the
 * highest refuted bound, so the number of questions is polynomial.
 */
export function optimise(shape: Shape, budget: Budget, { method: name, epsilon }: Goal = {}): Bracket {
  const zeroCost = {
    lowerBound: fraction(0n),
    refutation: { kind: "zero-cost", strength: "short" },
  } as const;
  let floor: Pick<Bracket, "lowerBound" | "refutation"> = zeroCost;
  let best: Incumbent | undefined;
  let choice: Pick<Bracket, "method" | "why"> = { method: "components" };
  function isMet(question: GraphQuestion): boolean {
    budget.tick(1024);
    const decision = decide(question, budget, name);
    choice = { method: decision.method, why: decision.why };
    if (decision.answer === "yes") best = priced(shape, decision.solution as Part<number>[]);
    else
      floor = { lowerBound: fraction(question.bound.n, question.bound.d), refutation: decision.refutation };
    const float = ({ n, d }: Fraction) => approximately(n, d);
    budget.note({ between: [float(floor.lowerBound), best ? float(best.cost) : Number.POSITIVE_INFINITY] });
    return decision.answer === "yes";
  }

  try {
    const guess = firstMethod(atMost(shape, fraction(1n)), name)?.guess?.(shape, budget);
    if (guess) isMet(atMost(shape, guess));
    if (!best) climb(leastPositiveCost(shape), (bound) => isMet(atMost(shape, bound)), budget);
    best ??= anySolution(shape);
    const beaten = (cost: Fraction) =>
      epsilon ? atMost(shape, cost.div(epsilon.add(1))) : below(shape, cost);
    while (best.cost.n > 0n && isMet(beaten(best.cost))) {
      if (best.cost.n > 0n) isMet(atMost(shape, floor.lowerBound.add(best.cost).div(2)));
    }
    return { ...best, ...floor, ...choice };
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    return { ...(best ?? anySolution(shape)), ...floor, ...choice, reason: error.message };
  }
}
