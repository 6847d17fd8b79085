/** A formula in conjunctive normal form. As in DIMACS, the variables count from 1, and -3 is "3 is false". */
export interface Formula {
  readonly variables: number;
  readonly clauses: readonly (readonly number[])[];
}

/** Tells whether a literal is true, when these variables are true and all others false. */
export function truthOf(trues: Iterable<number>): (literal: number) => boolean {
  const set = new Set(trues);
  return (literal) => set.has(Math.abs(literal)) === literal > 0;
}
