import type { Budget } from "../../src/core/budget.js";
import { GaveUp } from "../../src/core/errors.js";
import type { Case } from "../evidence.js";
import { insist } from "../rejection.js";

/** How many items of each class are left, and one more count whose meaning the rules give. */
export interface State {
  readonly left: readonly number[];
  readonly spare: number;
}

export interface Rules {
  readonly start: State;
  /** Whether a solution uses up all of `spare`. It always places every item. */
  readonly spendsAll: boolean;
  /** Nothing is left to arrange: the answer here is yes. */
  solved(state: State): boolean;
  /** A count or a bound alone shows that the answer here is no. */
  hopeless(state: State): boolean;
  /** Shows `reach` what remains for each way to place one item of class `pivot`. */
  branch(state: State, pivot: number, reach: (next: State) => void): void;
}

/**
 * A solution is a series of steps that takes the whole state away, and they can come in any order. So there is
 * none if the state weighs less than 0 and no first step does. The last weight is that of one spare.
 */
export function checkWeights(rules: Rules, state: State, spelt: string, name: string, budget: Budget): void {
  const weights = spelt.split(" ").map(BigInt);
  insist(weights.length === state.left.length + 1, `${name} needs one weight for each class`);
  const spareWeight = weights[state.left.length];
  function weightTaken({ left, spare }: State): bigint {
    let weight = spareWeight * BigInt(state.spare - spare);
    for (let c = 0; c < left.length; c++)
      if (left[c] !== state.left[c]) weight += weights[c] * BigInt(state.left[c] - left[c]);
    return weight;
  }
  insist(
    weightTaken({ left: state.left.map(() => 0), spare: 0 }) < 0n,
    `the weights of ${name} allow its total`,
  );
  insist(rules.spendsAll || spareWeight >= 0n, `the weights of ${name} do not allow for unused merges`);
  for (const [pivot, count] of state.left.entries()) {
    if (count === 0) continue;
    budget.tick(state.left.length);
    rules.branch(state, pivot, (next) => {
      budget.tick(next.left.length);
      insist(weightTaken(next) >= 0n || rules.hopeless(next), `a group breaks the weights of ${name}`);
    });
  }
}

/**
 * Each listed state must have weights that refute it, or must lead only to states that are hopeless or listed too.
 * Every step removes an item, so by induction no listed state has a solution, and the start is one of them.
 */
export function checkCases(rules: Rules, cases: readonly Case[], budget: Budget): void {
  const listed = new Set(cases.map(({ left, spare }) => `${left}/${spare}`));
  const covered = (state: State) =>
    rules.hopeless(state) || listed.has(`${state.left.join(" ")}/${state.spare}`);
  insist(covered(rules.start), "no case covers the whole instance");
  for (const [i, deadEnd] of cases.entries()) {
    const { left, spare } = deadEnd;
    const state = { left: left.split(" ").map(Number), spare };
    budget.tick(state.left.length);
    insist(
      state.left.length === rules.start.left.length &&
        state.left.every((count, c) => count <= rules.start.left[c]) &&
        spare <= rules.start.spare,
      `cases[${i}] is no part of this instance`,
    );
    if (rules.hopeless(state)) continue;
    insist(!rules.solved(state), `cases[${i}] has a solution`);
    if ("weights" in deadEnd) {
      checkWeights(rules, state, deadEnd.weights, `cases[${i}]`, budget);
      continue;
    }
    const { pivot } = deadEnd;
    insist(state.left[pivot] > 0, `cases[${i}] branches on a class that has nothing left`);
    rules.branch(state, pivot, (next) => {
      budget.tick(next.left.length);
      insist(covered(next), `cases[${i}] has a branch that no case covers`);
    });
  }
}

/** The checkers grow a group by recursion, so its size has to stay well within the call stack. */
export function limitDepth(size: number): void {
  if (size > 2000) throw new GaveUp("a group of over 2,000 items is too large to check");
}
