import { sum } from "../src/core/exact.js";
import { range } from "../src/core/lists.js";
import { type Family, type Request, refuse } from "./family.js";
import { clausesAtThreshold, randomClause } from "./kinds/formula.js";

const SUMMARY = "YES at any size: a solution is drawn first, and shuffled";

function checkYes({ answer }: Request): void {
  if (answer === "no") refuse("--answer", "a planted instance is a YES");
}

/** Each clause holds under a hidden assignment and under its opposite, so that no variable's signs give its value away. */
export const plantedFormula: Family = {
  name: "planted",
  summary: SUMMARY,
  problems: ["sat", "3-sat"],
  draw(request, random) {
    checkYes(request);
    const { problem, size: variables } = request;
    const values = range(variables + 1).map(() => random.index(2) === 1);
    const isTrue = (literal: number) => values[Math.abs(literal)] === literal > 0;
    const clauses: number[][] = [];
    while (clauses.length < clausesAtThreshold(variables)) {
      const clause = randomClause(variables, 3, random);
      if (clause.some(isTrue) && (variables === 1 || !clause.every(isTrue))) clauses.push(clause);
    }
    const trues = range(variables).flatMap((v) => (values[v + 1] ? v + 1 : []));
    return {
      instance: { problem, variables, clauses },
      answer: "yes",
      method: "planted",
      witness: { parts: [trues] },
    };
  },
};

export const plantedSubset: Family = {
  name: "planted",
  summary: SUMMARY,
  problems: ["subset-sum"],
  draw(request, random) {
    checkYes(request);
    const { problem, size, most } = request;
    const numbers = range(size).map(() => random.between(1n, most));
    const taken = random
      .shuffled(range(size))
      .slice(size >> 1)
      .sort((a, b) => a - b);
    const instance = { problem, numbers, target: sum(taken.map((position) => numbers[position])) };
    return { instance, answer: "yes", method: "planted", witness: { parts: [taken] } };
  },
};
