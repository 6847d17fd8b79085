import type { Budget } from "../../core/budget.js";
import { type Clauses, HEADER, literalOf } from "./clauses.js";
import { NEEDED, NONE, Propagator } from "./propagator.js";

// Starting CaDiCaL takes some tenths of a second, in which this plain form of the same method decides most small
// formulas. It guesses values and propagates. At a conflict it learns a lemma that rules out the cause, and takes
// back guesses until the lemma forces a literal. It never restarts and never forgets, so it has to stop early.

const MOST_VARIABLES = 200;
const MOST_LEMMAS = 8000;
const STEPS_PER_LEMMA = 100;
/** A conflict counts this many times as much as the one before it, when the next variable to guess is chosen. */
const GROWTH = 1.05;

/**
 * Returns a 0 or 1 for each variable that satisfies the formula, "no" if the lemmas that it has added to `clauses`
 * refute it, or "open" if it is too large or too hard. `variables` is one more than the largest variable.
 */
export function searchSmall(clauses: Clauses, variables: number, budget: Budget): Uint8Array | "no" | "open" {
  const given = clauses.count;
  if (variables > MOST_VARIABLES + 1) return "open";
  const propagator = new Propagator(clauses, variables, given + MOST_LEMMAS);
  const { values, trail, reasons, positions } = propagator;
  for (let index = 0; index < given; index++)
    if (propagator.add(clauses.places[index], NEEDED) !== NONE) return "no";

  /** The positions of the guesses on the trail. */
  const guesses: number[] = [];
  const activity = new Float64Array(variables);
  const lastValues = new Uint8Array(variables);
  /** For each variable, the number of clauses at the time of the last conflict that met it. */
  const met = new Int32Array(variables);
  let bump = 1;

  /** Whether a false literal adds nothing to the lemma, as the lemma has all the rest of its reason. */
  function isImplied(literal: number): boolean {
    const { data, count } = clauses;
    const place = reasons[literal >> 1];
    if (place === NONE) return false;
    for (let i = place + HEADER; i < place + HEADER + data[place]; i++)
      if (met[data[i] >> 1] !== count) return false;
    return true;
  }

  /** Replaces literals by their reasons until one is left from the last guess on. The latest literals come first. */
  function lemmaFor(conflict: number): number[] {
    const { data, count } = clauses;
    const lastGuess = guesses[guesses.length - 1];
    const earlier: number[] = [];
    let position = propagator.length;
    for (let place = conflict, later = 0; ; place = reasons[trail[position] >> 1]) {
      for (let i = place + HEADER; i < place + HEADER + data[place]; i++) {
        const variable = data[i] >> 1;
        if (met[variable] === count) continue;
        met[variable] = count;
        activity[variable] += bump;
        if (positions[variable] >= lastGuess) later++;
        else if (positions[variable] >= guesses[0]) earlier.push(data[i]);
      }
      do position--;
      while (met[trail[position] >> 1] !== count);
      if (--later === 0) break;
    }
    const kept = earlier.filter((literal) => !isImplied(literal));
    return [trail[position] ^ 1].concat(kept.sort((a, b) => positions[b >> 1] - positions[a >> 1]));
  }

  function learn(lemma: readonly number[]): void {
    const latest = lemma.length > 1 ? positions[lemma[1] >> 1] : -1;
    let length = propagator.length;
    while (guesses.length > 0 && guesses[guesses.length - 1] > latest) length = guesses.pop() as number;
    for (let i = length; i < propagator.length; i++) lastValues[trail[i] >> 1] = ~trail[i] & 1;
    propagator.undo(length);
    clauses.read(lemma.map(literalOf).concat(0), 0);
    propagator.force(clauses.places[clauses.count - 1]);
    bump *= GROWTH;
    budget.tick(STEPS_PER_LEMMA);
    budget.hold(clauses.bytes + propagator.bytes);
  }

  function guess(): void {
    let best = 0;
    for (let variable = 1; variable < variables; variable++)
      if (values[2 * variable] === 0 && (best === 0 || activity[variable] > activity[best])) best = variable;
    guesses.push(propagator.length);
    propagator.assign(2 * best + 1 - lastValues[best], NONE);
  }

  while (clauses.count < given + MOST_LEMMAS) {
    const conflict = propagator.propagate();
    if (conflict !== NONE && guesses.length === 0) return "no";
    if (conflict !== NONE) learn(lemmaFor(conflict));
    else if (propagator.length < variables - 1) guess();
    else return lastValues.map((_, variable) => Number(values[2 * variable] > 0));
  }
  return "open";
}
