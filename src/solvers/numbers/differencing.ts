import { GaveUp } from "../../core/errors.js";
import { ascending } from "../../core/exact.js";
import type { NumberQuestion } from "../../core/question.js";
import type { Method } from "../method.js";
import { itemsToHalve, splitAt } from "./halving.js";

export const differencing: Method<NumberQuestion> = {
  name: "differencing",
  summary:
    "Karmarkar and Karp's heuristic: finds one of the many even splits of a long list, and refutes nothing",
  problems: ["partition", "equipartition"],
  // Up to here the exact method is as quick, and it also refutes.
  obstacle: ({ numbers }) => (numbers.length < 24 ? "needs 24 or more numbers" : undefined),
  decide(question, budget) {
    const items = itemsToHalve(question);
    const queue = items
      .map((value, position) => ({ value, position }))
      .sort((a, b) => ascending(a.value, b.value));
    const opposites: [kept: number, opposed: number][] = [];
    while (queue.length > 1) {
      budget.tick(1 + (queue.length >> 10));
      const [smaller, larger] = queue.splice(-2);
      const value = larger.value - smaller.value;
      let low = 0;
      for (let high = queue.length; low < high; ) {
        const middle = (low + high) >> 1;
        if (queue[middle].value < value) low = middle + 1;
        else high = middle;
      }
      queue.splice(low, 0, { value, position: larger.position });
      opposites.push([larger.position, smaller.position]);
    }
    if (queue[0].value !== 0n) throw new GaveUp("the heuristic found no even split");
    const side = new Set([queue[0].position]);
    for (const [kept, opposed] of opposites.reverse()) if (!side.has(kept)) side.add(opposed);
    return splitAt([...side], items.length);
  },
};
