import type { Budget } from "../../core/budget.js";

/** Constants that can stand for a literal. Each is the negation of the other, and neither is ever written. */
export const TRUE = Number.POSITIVE_INFINITY;
export const FALSE = -TRUE;

/** A literal that adds a positive weight to a sum when it is true. */
export interface Weighted {
  readonly literal: number;
  readonly weight: bigint;
}

/** A formula that is being written. */
export class Cnf {
  readonly clauses: (readonly number[])[] = [];
  #bytes = 0;

  constructor(
    public variables: number,
    readonly budget: Budget,
  ) {}

  /** A variable that no clause has yet. */
  fresh(): number {
    return ++this.variables;
  }

  /** Adds a clause without its FALSE, unless it holds TRUE. */
  add(literals: readonly number[]): void {
    this.budget.tick(literals.length);
    if (!literals.includes(TRUE)) this.addVerbatim(literals.filter((one) => one !== FALSE));
  }

  addVerbatim(clause: readonly number[]): void {
    this.budget.tick();
    this.reserve(96 + 8 * clause.length);
    this.clauses.push(clause.slice());
  }

  /** Counts memory against the budget. */
  reserve(bytes: number): void {
    this.#bytes += bytes;
    this.budget.hold(this.#bytes);
  }
}
