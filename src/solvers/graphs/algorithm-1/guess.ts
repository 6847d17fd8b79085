import type Fraction from "fraction.js";
import type { Budget } from "../../../core/budget.js";
import { parseRational } from "../../../core/exact.js";
import type { Forest } from "../../../core/forest.js";
import type { Shape } from "../../../core/question.js";

/** The guess is raised by this much, to stay above the optimum despite rounding. */
const PRECISION = 1e-10;

/** Bisects with Algorithm 1 in floats, which is 20 times faster. The result only says where to ask first. */
export function guessOptimum({ network, k }: Shape, forest: Forest, budget: Budget): Fraction | undefined {
  const { order, parents, edges } = forest;
  const floats = (values: readonly bigint[] | undefined, places: Int32Array) =>
    new Float64Array(places).map((at) => (values && at >= 0 ? Number(values[at]) : 0));
  const [weights, copies, ground] = [network.weights, network.copies, network.ground].map((list) =>
    floats(list, order),
  );
  const flows = floats(network.edgeWeights, edges);
  const carried = new Float64Array(order.length);
  const wanted = Number(k);

  function isEnough(bound: number): boolean {
    budget.tick(order.length);
    carried.set(ground);
    let found = 0;
    for (let place = order.length - 1; place >= 0 && found < wanted; place--) {
      const excess = carried[place] - bound * weights[place];
      const closes = excess + flows[place] <= 0;
      if (closes) found += copies[place];
      if (parents[place] < 0) continue;
      carried[parents[place]] += copies[place] * (closes ? flows[place] : Math.min(excess, flows[place]));
    }
    return found >= wanted;
  }

  let [low, high] = [1e-150, 1e150];
  if (!isEnough(high)) return undefined;
  while (high > low * (1 + PRECISION)) {
    const middle = Math.sqrt(low * high);
    if (isEnough(middle)) high = middle;
    else low = middle;
  }
  return parseRational((high * (1 + PRECISION)).toExponential(12), "");
}
