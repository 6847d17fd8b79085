import { InputError } from "../errors.js";
import type { Formula } from "../formula.js";
import { range } from "../lists.js";
import type { NumberWitness } from "../witness.js";
import type { Kind } from "./kind.js";

/** Literals are kept in 32 bits. */
const MOST_VARIABLES = 2 ** 30;

/** Clauses over numbered variables. A witness names variables by their numbers. The items are the variables, and then the clauses. */
export const formulaKind: Kind<Formula, NumberWitness> = {
  noun: "formulas",
  fields: ["clauses", "variables"],
  check({ variables, clauses }) {
    if (!Number.isInteger(variables) || variables < 0 || variables > MOST_VARIABLES)
      throw new InputError("variables", `expected a count from 0 to ${MOST_VARIABLES}, got ${variables}`);
    clauses.forEach((clause, c) => {
      if (!Array.isArray(clause)) throw new InputError(`clauses[${c}]`, "expected a list of literals");
      const stray = clause.findIndex(
        (literal) => !Number.isInteger(literal) || literal === 0 || Math.abs(literal) > variables,
      );
      if (stray >= 0)
        throw new InputError(
          `clauses[${c}][${stray}]`,
          `expected a variable from 1 to ${variables} or its negative, got ${clause[stray]}`,
        );
    });
  },
  count: ({ clauses }) => BigInt(clauses.length),
  items: ({ variables, clauses }) => range(variables + clauses.length),
  *facts({ variables, clauses }) {
    yield ["variables", `${variables}`];
    yield ["the count of clauses", `${clauses.length}`];
    for (const [c, clause] of clauses.entries()) yield [`clauses[${c}]`, `[${clause}]`];
  },
  isPart: Array.isArray,
  strayIn({ variables }, { parts }) {
    const stray = parts.flat().find((v) => !Number.isInteger(v) || v < 1 || v > variables);
    return stray === undefined ? undefined : `there is no variable ${stray}`;
  },
  shuffled({ variables, clauses }, random) {
    const olds = [0, ...random.shuffled(range(variables).map((v) => v + 1))];
    const news: number[] = [];
    for (const [fresh, old] of olds.entries()) news[old] = fresh;
    const renamed =
      (map: number[]) =>
      ({ parts }: NumberWitness) => ({ parts: parts.map((part) => part.map((v) => map[v])) });
    const mixed = random
      .shuffled(clauses)
      .map((clause) =>
        random.shuffled(clause).map((literal) => Math.sign(literal) * news[Math.abs(literal)]),
      );
    return { data: { variables, clauses: mixed }, there: renamed(news), back: renamed(olds) };
  },
};
