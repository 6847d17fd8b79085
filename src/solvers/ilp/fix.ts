import { min } from "../../core/exact.js";
import type { Program, Row } from "./model.js";

/**
 * Lowers the upper bound of each variable that `cost` cannot afford. Multiples of the rows are taken off the
 * cost, which leaves a floor for it and a reduced cost for each variable. The arithmetic is exact, so any
 * multiples keep every solution, and good ones fix most variables at 0.
 */
export function fixByCost(program: Program, cost: Row, multiples: readonly bigint[]): void {
  const reduced = program.upper.map(() => 0n);
  for (const [v, price] of cost.terms) reduced[v] += price;
  let room = cost.limit;
  for (const [i, { terms, sense, limit }] of program.rows.entries()) {
    const multiple = sense === "=" ? multiples[i] : min(multiples[i], 0n);
    for (const [v, coefficient] of terms) reduced[v] -= multiple * coefficient;
    room -= multiple * limit;
  }
  for (const [v, price] of reduced.entries()) if (price < 0n) room -= price * program.upper[v];
  for (const [v, price] of reduced.entries()) {
    if (price > 0n) program.upper[v] = room < 0n ? 0n : min(program.upper[v], room / price);
  }
}
