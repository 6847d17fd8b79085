import type { Budget } from "../../core/budget.js";
import { xorshift } from "../xorshift.js";
import { type Clauses, HEADER } from "./clauses.js";

// WalkSAT, a local search: take a false clause, and flip one of its variables. It can never show a NO, but it finds
// the YES of a random formula far sooner than a complete solver does.

/** The effort is counted in looks at a clause. It grows with the cube of the variables, up to this. */
const MOST_LOOKS = 12_000_000;
const LOOKS_PER_STEP = 32;
/** How often in 100 a flip is random when every flip would make some clause false. This suits 3-SAT. */
const NOISE = 55;

/** Returns a 0 or 1 for each variable that satisfies the formula, or nothing if a short search finds none. */
export function walk(
  { data, places, count }: Clauses,
  variables: number,
  budget: Budget,
): Uint8Array | undefined {
  const below = xorshift();
  const values = new Uint8Array(variables);
  const clausesWith = Array.from({ length: 2 * variables }, (): number[] => []);
  const trueLiterals = new Int32Array(count);
  const falseClauses: number[] = [];
  /** Where each false clause stands in that list. */
  const positions = new Int32Array(count);
  for (let clause = 0; clause < count; clause++) {
    const place = places[clause];
    if (data[place] === 0) return undefined;
    for (let i = place + HEADER; i < place + HEADER + data[place]; i++) {
      clausesWith[data[i]].push(clause);
      trueLiterals[clause] += data[i] & 1;
    }
    if (trueLiterals[clause] === 0) positions[clause] = falseClauses.push(clause) - 1;
  }

  let looks = 0;
  /** The literal of a false clause that makes the fewest clauses false, or now and then any of them. */
  function choose(place: number): number {
    const size = data[place];
    const offset = below(size);
    let best = 0;
    let fewest = count + 1;
    for (let i = 0; i < size && fewest > 0; i++) {
      const literal = data[place + HEADER + ((offset + i) % size)];
      const atRisk = clausesWith[literal ^ 1];
      let broken = 0;
      for (let k = 0; k < atRisk.length; k++) broken += Number(trueLiterals[atRisk[k]] === 1);
      looks += atRisk.length + 1;
      if (broken >= fewest) continue;
      best = literal;
      fewest = broken;
    }
    return fewest > 0 && below(100) < NOISE ? data[place + HEADER + offset] : best;
  }

  function makeTrue(literal: number): void {
    values[literal >> 1] ^= 1;
    for (const clause of clausesWith[literal]) {
      if (trueLiterals[clause]++ > 0) continue;
      const last = falseClauses.pop() as number;
      if (last === clause) continue;
      falseClauses[positions[clause]] = last;
      positions[last] = positions[clause];
    }
    for (const clause of clausesWith[literal ^ 1])
      if (--trueLiterals[clause] === 0) positions[clause] = falseClauses.push(clause) - 1;
    looks += clausesWith[literal].length + clausesWith[literal ^ 1].length;
  }

  const mostLooks = Math.min(variables * variables * variables, MOST_LOOKS);
  while (falseClauses.length > 0 && looks < mostLooks)
    makeTrue(choose(places[falseClauses[below(falseClauses.length)]]));
  budget.tick(Math.ceil(looks / LOOKS_PER_STEP));
  return falseClauses.length === 0 ? values : undefined;
}
