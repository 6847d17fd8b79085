import { type Cnf, FALSE } from "./cnf.js";

/** Up to here, a clause for each pair makes hardly more clauses than the chain, and needs no variables. */
const MOST_FOR_PAIRS = 8;

/** At most one of the literals is true. */
export function atMostOne(cnf: Cnf, literals: readonly number[]): void {
  if (literals.length <= MOST_FOR_PAIRS) {
    for (const [i, literal] of literals.entries())
      for (const earlier of literals.slice(0, i)) cnf.add([-earlier, -literal]);
    return;
  }
  // The sequential encoding. A true literal forces every later link of a chain, and a link forbids its literal.
  // If at most one literal is true, the clauses hold when each link says "an earlier literal is true".
  let link = FALSE;
  for (const [i, literal] of literals.entries()) {
    cnf.add([-link, -literal]);
    if (i === literals.length - 1) return;
    const next = cnf.fresh();
    cnf.add([-link, next]);
    cnf.add([-literal, next]);
    link = next;
  }
}
