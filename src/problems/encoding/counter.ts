import { sum } from "../../core/exact.js";
import { type Cnf, FALSE, TRUE, type Weighted } from "./cnf.js";

/**
 * The sum is at most `limit`, which is not negative, by a sequential counter with weights. After each term there is
 * a variable for each subtotal s, which is forced when some of the true literals so far weigh s together.
 *
 * If the sum is too large, the forcing follows the true literals past the limit, where it meets FALSE. If it is not,
 * the clauses hold when each variable says just what forces it.
 */
export function countAtMost(cnf: Cnf, terms: readonly Weighted[], limit: bigint): void {
  let toCome = sum(terms.map(({ weight }) => weight));
  let reached = new Map([[0n, TRUE]]);
  for (const { literal, weight } of terms) {
    toCome -= weight;
    const next = new Map<bigint, number>();
    const variableFor = (subtotal: bigint): number => {
      if (subtotal > limit) return FALSE;
      // The subtotal 0 is always reached. One that can no longer pass the limit need not be followed.
      if (subtotal + toCome <= limit) return TRUE;
      if (!next.has(subtotal)) next.set(subtotal, subtotal === 0n ? TRUE : cnf.fresh());
      return next.get(subtotal) as number;
    };
    for (const [subtotal, variable] of reached) {
      cnf.add([-variable, variableFor(subtotal)]);
      cnf.add([-variable, -literal, variableFor(subtotal + weight)]);
    }
    reached = next;
  }
}
