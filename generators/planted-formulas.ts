import { range } from "../src/core/lists.js";
import { refuse } from "./family.js";
import { clausesAtThreshold, randomClause } from "./kinds/formula.js";
import { planting } from "./planting.js";

/** Each clause holds under a hidden assignment and under its opposite, so that no variable's signs give its value away. */
export const plantedFormula = planting(["sat", "3-sat", "nae-3-sat"], (request, random) => {
  const { problem, definition, size: variables } = request;
  if (problem === "nae-3-sat" && variables < 2) refuse("--size", "a clause needs two variables to differ");
  const values = range(variables + 1).map(() => random.index(2) === 1);
  const isTrue = (literal: number) => values[Math.abs(literal)] === literal > 0;
  const clauses: number[][] = [];
  while (clauses.length < clausesAtThreshold(variables, definition)) {
    const clause = randomClause(variables, 3, random);
    if (clause.some(isTrue) && (variables === 1 || !clause.every(isTrue))) clauses.push(clause);
  }
  return [{ variables, clauses }, { parts: [range(variables).flatMap((v) => (values[v + 1] ? v + 1 : []))] }];
});
