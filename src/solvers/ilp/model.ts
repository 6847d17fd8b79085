import type { Program, Row, Term } from "../../core/program.js";
import type { Solution } from "../../core/question.js";

export { Program, type Row, type Term } from "../../core/program.js";

export const plain = (variables: readonly number[]): Term[] => variables.map((variable) => [variable, 1n]);

/** A program that is feasible exactly when the answer is yes. */
export interface Model {
  readonly name: string;
  readonly program: Program;
  /** The variables that make up a solution. Their values have the same total in every solution. */
  readonly choices: readonly number[];
  /** A row of the program that is too fine to round. GLPK is asked to minimise it. */
  readonly cost?: Row;
  decode(values: readonly bigint[]): Solution;
}

/** Past this, GLPK needs hundreds of megabytes and rarely finishes. */
export const MAX_VARIABLES = 100_000;
