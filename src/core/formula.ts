/** A formula in conjunctive normal form. As in DIMACS, the variables count from 1, and -3 is "3 is false". */
export interface Formula {
  readonly variables: number;
  readonly clauses: readonly (readonly number[])[];
}
