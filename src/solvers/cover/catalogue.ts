import type { Budget } from "../../core/budget.js";
import { GaveUp } from "../../core/errors.js";
import type { Cover, Group, State } from "./cover.js";

/** A listed group counts for this many steps, which also bounds the memory. */
const STEPS_PER_GROUP = 50;

/** The groups that can be taken at the start. They include those of every later state. */
export interface Catalogue {
  /** Those with an item of `pivot` that `state` can supply, or undefined once listing has cost too much. */
  around(pivot: number, state: State): Group[] | undefined;
  /** Lets the listing go on until it has taken this many steps in all. */
  allow(steps: number): void;
}

export function catalogueOf(cover: Cover, budget: Budget): Catalogue {
  const lists = new Map<number, Group[]>();
  // A group is in the list of each of its members, as one object.
  const known = new Map<string, Group>();
  const exhausted = new GaveUp();
  let [steps, allowed] = [0, 0];
  function tick(taken = 1): void {
    budget.tick(taken);
    steps += taken;
    if (steps > allowed) throw exhausted;
  }

  function listFor(pivot: number): Group[] | undefined {
    if (lists.has(pivot) || steps > allowed) return lists.get(pivot);
    try {
      const list = new Set<Group>();
      for (const group of cover.groups(cover.start, pivot, tick)) {
        steps += STEPS_PER_GROUP + group.members.length;
        const key = group.members.toSorted((a, b) => a - b).join();
        if (!known.has(key)) known.set(key, group);
        list.add(known.get(key) as Group);
      }
      lists.set(pivot, [...list]);
    } catch (error) {
      if (error !== exhausted) throw error;
    }
    return lists.get(pivot);
  }

  const taken = new Int32Array(cover.start.left.length);
  function fits({ members, spends }: Group, { left, spare }: State): boolean {
    let enough = spends <= spare;
    for (const c of members) if (++taken[c] > left[c]) enough = false;
    for (const c of members) taken[c] = 0;
    return enough;
  }

  return {
    around(pivot, state) {
      const list = listFor(pivot);
      budget.tick(list?.length);
      return list?.filter((group) => fits(group, state));
    },
    allow(most) {
      allowed = most;
    },
  };
}
