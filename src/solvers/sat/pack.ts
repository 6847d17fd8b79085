import type { Budget } from "../../core/budget.js";
import type { Formula } from "../../core/formula.js";

/** A formula in arrays that are quick to send to a thread. The variables that occur are numbered anew, from 1. */
export interface Packed {
  /** The clauses in order, each without repeated literals and ended by a 0. */
  readonly literals: Int32Array;
  /** The formula's own number for each variable, in rising order. Entry 0 is unused. */
  readonly names: Float64Array;
}

/** The packed formula, and the new number of each variable that occurs. */
export function pack({ clauses }: Formula, budget: Budget): [Packed, ReadonlyMap<number, number>] {
  const numbers = new Map([[0, 0]]);
  let length = 0;
  for (const clause of clauses) {
    for (const literal of clause) numbers.set(Math.abs(literal), 0);
    length += clause.length + 1;
    budget.tick(clause.length + 1);
    budget.hold(8 * length + 64 * numbers.size);
  }
  const names = Float64Array.from(numbers.keys()).sort();
  for (const [number, name] of names.entries()) numbers.set(name, number);

  const literals = new Int32Array(length);
  // For each literal, offset by the number of names, the last clause that had it.
  const lastSeen = new Int32Array(2 * names.length).fill(-1);
  let end = 0;
  for (const [index, clause] of clauses.entries()) {
    budget.tick(clause.length + 1);
    for (const named of clause) {
      const literal = Math.sign(named) * (numbers.get(Math.abs(named)) as number);
      if (lastSeen[names.length + literal] !== index) literals[end++] = literal;
      lastSeen[names.length + literal] = index;
    }
    end++;
  }
  return [{ literals: literals.subarray(0, end), names }, numbers];
}
