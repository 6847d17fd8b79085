import { floorDiv, max, min, sum } from "../../core/exact.js";
import type { Program, Row, Term } from "../../core/program.js";

/** GLPK sees a cost in this many steps. Its minimum is believed to within MARGIN, 100 times its own tolerance. */
const STEPS = 1_000_000n;
const MARGIN = 10n;

/** A row that every solution keeps, and the range of values in which its comparison is decided. */
interface Cost extends Pick<Row, "terms" | "limit"> {
  readonly span: bigint;
}

/** What GLPK minimises, and whether one of its minima may still be within the exact limit. */
export interface Objective {
  readonly terms: readonly Term[];
  allows(values: readonly bigint[]): boolean;
}

function objectiveOf({ terms, limit, span }: Cost): Objective {
  const scaled = terms.map(([v, price]): Term => [v, floorDiv(price * STEPS, span)]);
  const most = floorDiv(limit * STEPS, span) + MARGIN;
  return { terms: scaled, allows: (values) => sum(scaled.map(([v, price]) => price * values[v])) <= most };
}

/**
 * Takes multiples of the equations off the cost, and lowers the bound of each variable that the rest cannot
 * afford. The arithmetic is exact, so any multiples keep every solution. Good ones leave a small span.
 */
function restate(program: Program, cost: Cost, multiples: readonly bigint[]): Cost {
  const { rows, upper } = program;
  const prices = upper.map(() => 0n);
  for (const [v, price] of cost.terms) prices[v] += price;
  let limit = cost.limit;
  for (const [i, row] of rows.entries()) {
    if (row.sense !== "=") continue;
    for (const [v, coefficient] of row.terms) if (upper[v] > 0n) prices[v] -= multiples[i] * coefficient;
    limit -= multiples[i] * row.limit;
  }
  const room = limit - sum(prices.map((price, v) => min(price, 0n) * upper[v]));
  for (const [v, price] of prices.entries()) {
    if (price > 0n) upper[v] = min(upper[v], max(room, 0n) / price);
  }
  const terms = [...prices.entries()].filter(([v]) => upper[v] > 0n);
  return { terms, limit, span: terms.reduce((span, [, price]) => max(span, -price), max(room, 1n)) };
}

/**
 * YES and NO can differ by less than a float shows. So the duals of the linear relaxation restate the cost,
 * for as long as that magnifies it. On the way, most variables of `program` are fixed at 0.
 */
export function magnify(
  program: Program,
  { terms, limit }: Row,
  dualsFor: (objective: readonly Term[]) => number[] | undefined,
): Objective {
  let cost: Cost = { terms, limit, span: max(limit, 1n) };
  for (let span = cost.span; ; span = cost.span) {
    const duals = dualsFor(objectiveOf(cost).terms);
    if (!duals) break;
    const multiples = duals.map((dual) => (BigInt(Math.round(dual)) * span) / STEPS);
    cost = restate(program, cost, multiples);
    if (10n * cost.span > span) break;
  }
  return objectiveOf(cost);
}
