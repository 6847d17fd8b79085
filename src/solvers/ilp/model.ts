import type { Solution } from "../../core/question.js";

export type Term = readonly [variable: number, coefficient: bigint];

export interface Row {
  readonly terms: readonly Term[];
  readonly sense: "=" | "<=";
  readonly limit: bigint;
}

/** An exact integer program. Variable i ranges from 0 to upper[i]. */
export class Program {
  readonly upper: bigint[] = [];
  readonly rows: Row[] = [];

  variable(upper: bigint): number {
    return this.upper.push(upper) - 1;
  }

  equal(terms: readonly Term[], limit: bigint): void {
    this.rows.push({ terms, sense: "=", limit });
  }

  atMost(terms: readonly Term[], limit: bigint): void {
    this.rows.push({ terms, sense: "<=", limit });
  }

  atLeast(terms: readonly Term[], limit: bigint): void {
    this.atMost(
      terms.map(([variable, coefficient]) => [variable, -coefficient]),
      -limit,
    );
  }
}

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
