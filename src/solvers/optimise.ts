import type Fraction from "fraction.js";
import type { Refutation } from "../../certificates/evidence.js";
import type { Budget } from "../core/budget.js";
import { fraction } from "../core/exact.js";
import { costOfParts, mergeDown, type Part, partOf } from "../core/parts.js";
import { atMost, below, type Shape } from "../core/question.js";
import { decide } from "./decide.js";

export interface Optimum {
  readonly value: Fraction;
  readonly solution: readonly Part<number>[];
  /** Refutes every cost below `value`. */
  readonly refutation: Refutation;
  readonly method: string;
}

/**
 * Asks for anything cheaper than the best solution so far, until that is refuted. In between it asks
 * halfway down to the highest refuted bound, so that many small improvements cannot hold it up.
 */
export function optimise(shape: Shape, budget: Budget, name?: string): Optimum {
  const priced = (solution: readonly Part<number>[], method: string) => ({
    solution,
    method,
    value: costOfParts(shape.problem, shape.network, solution),
  });
  const singles = shape.network.copies.map((copies, v) => partOf([v], copies));
  let best = priced(mergeDown(singles, shape.k), "components");
  let refuted = fraction(0n);
  while (best.value.n > 0n) {
    const cheaper = decide(below(shape, best.value), budget, name);
    if (cheaper.answer === "no") return { ...best, refutation: cheaper.refutation, method: cheaper.method };
    best = priced(cheaper.solution as Part<number>[], cheaper.method);
    const halfway = refuted.add(best.value).div(2);
    const probe = decide(atMost(shape, halfway), budget, name);
    if (probe.answer === "no") refuted = halfway;
    else best = priced(probe.solution as Part<number>[], probe.method);
    budget.tick(1024);
  }
  return { ...best, refutation: { kind: "zero-cost", strength: "short" } };
}
