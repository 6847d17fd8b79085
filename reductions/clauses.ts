import type { Formula } from "../src/core/formula.js";

/** The clauses that matter, each with its position and with each literal once. One with x and ¬x is always true. */
export const cleanClauses = ({ clauses }: Formula): { position: number; literals: number[] }[] =>
  clauses.flatMap((clause, position) => {
    const literals = new Set(clause);
    return clause.some((literal) => literals.has(-literal)) ? [] : { position, literals: [...literals] };
  });

export const CLEANING = "Leave out each repeated literal, and each clause that holds both x and ¬x.";

/** The variables that these clauses use, in rising order. */
export const variablesIn = (clauses: readonly { readonly literals: readonly number[] }[]): number[] =>
  [...new Set(clauses.flatMap(({ literals }) => literals.map(Math.abs)))].sort((a, b) => a - b);
