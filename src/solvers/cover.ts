import type { Case } from "../../certificates/evidence.js";
import type { Budget } from "../core/budget.js";
import { GaveUp } from "../core/errors.js";

/** Items come in classes of interchangeable ones. `spare` is an allowance that groups use up. */
export interface State {
  readonly left: readonly number[];
  readonly spare: number;
}

export interface Group {
  /** A class for each item. */
  readonly members: readonly number[];
  readonly spends: number;
}

/** A problem that is solved by taking groups of items away, one after another. */
export interface Cover {
  readonly start: State;
  finished(state: State): boolean;
  hopeless(state: State): boolean;
  /** Classes of which an item must go in some group. The first is used when no better is known. */
  pivots(state: State): number[];
  /** Every group with an item of `pivot` that leaves a state that is not hopeless, and maybe others. */
  groups(state: State, pivot: number, tick: (steps?: number) => void): Iterable<Group>;
}

/** Groups are grown by recursion, which this keeps within the call stack. */
export const MAX_GROUP = 1000;

/** Past this much listing, groups are too many or too hard to find to compare the pivots by them. */
const LISTING_STEPS = 3_000_000;
const STEPS_PER_GROUP = 10;

/** The groups around each pivot at the start, or undefined once listing has cost too much. */
function catalogueOf(cover: Cover, budget: Budget): (pivot: number) => Group[] | undefined {
  const lists = new Map<number, Group[]>();
  const exhausted = new GaveUp();
  let steps = 0;
  function tick(taken = 1): void {
    budget.tick(taken);
    steps += taken;
    if (steps > LISTING_STEPS) throw exhausted;
  }
  return (pivot) => {
    if (lists.has(pivot) || steps > LISTING_STEPS) return lists.get(pivot);
    try {
      const list: Group[] = [];
      for (const group of cover.groups(cover.start, pivot, tick)) {
        steps += STEPS_PER_GROUP + group.members.length;
        list.push(group);
      }
      lists.set(pivot, list);
    } catch (error) {
      if (error !== exhausted) throw error;
    }
    return lists.get(pivot);
  };
}

/** `scratch` holds the counts that are left, and is handed back unchanged. */
function fits({ members, spends }: Group, scratch: number[], spare: number): boolean {
  let enough = spends <= spare;
  for (const c of members) if (--scratch[c] < 0) enough = false;
  for (const c of members) scratch[c]++;
  return enough;
}

function without({ left, spare }: State, { members, spends }: Group): State {
  const rest = [...left];
  for (const c of members) rest[c]--;
  return { left: rest, spare: spare - spends };
}

const keyOf = ({ left, spare }: State) => `${left.join(" ")}/${spare}`;

/**
 * Depth-first search that branches on the item with the fewest groups left. It remembers each dead end,
 * so none is explored twice, and together they are the refutation.
 */
export function searchCover(cover: Cover, budget: Budget): { groups: Group[] } | { cases: Case[] } {
  const catalogue = catalogueOf(cover, budget);
  const dead = new Map<string, number>();
  const path: { state: State; pivot: number; options: Iterator<Group>; chosen?: Group }[] = [];

  function branch(state: State): void {
    const pivots = cover.pivots(state);
    const scratch = [...state.left];
    let best: { pivot: number; groups: Group[] } | undefined;
    for (const pivot of pivots) {
      const listed = catalogue(pivot);
      budget.tick(listed?.length);
      const groups = listed?.filter((group) => fits(group, scratch, state.spare));
      if (groups && (!best || groups.length < best.groups.length)) best = { pivot, groups };
      if (best && best.groups.length <= 1) break;
    }
    const options = best?.groups ?? cover.groups(state, pivots[0], budget.tick);
    path.push({ state, pivot: best?.pivot ?? pivots[0], options: options[Symbol.iterator]() });
  }

  for (let state: State | undefined = cover.start; state; ) {
    budget.tick(state.left.length);
    if (!cover.hopeless(state) && !dead.has(keyOf(state))) {
      if (cover.finished(state)) return { groups: path.map(({ chosen }) => chosen as Group) };
      branch(state);
      budget.hold((dead.size + 4 * path.length) * (100 + 2 * state.left.length));
    }
    for (state = undefined; !state && path.length > 0; ) {
      const last = path[path.length - 1];
      last.chosen = last.options.next().value;
      if (last.chosen) state = without(last.state, last.chosen);
      else {
        dead.set(keyOf(last.state), last.pivot);
        path.pop();
      }
    }
  }
  const cases = [...dead].reverse().map(([key, pivot]) => {
    const [left, spare] = key.split("/");
    return { left, spare: Number(spare), pivot };
  });
  return { cases };
}
