import type { Instance } from "../core/instance.js";
import { groupBy, range } from "../core/lists.js";
import { Program } from "../core/program.js";
import type { Triples } from "../core/triples.js";
import type { NumberWitness } from "../core/witness.js";
import { subsetsOf } from "./candidates.js";
import { defineProblem } from "./define.js";

export type TriplesInstance = Instance & Triples;

/** The one part of a witness lists the positions of the triples that are taken. */
export const threeDMatching = defineProblem<TriplesInstance, NumberWitness>({
  name: "3d-matching",
  aliases: ["3dm", "3-dimensional-matching", "three-dimensional-matching"],
  question: "Do some of the triples hold each value below the size exactly once in each coordinate?",
  kind: "triples",
  stronglyHard: true,
  witnessFault({ size, triples }, { parts }) {
    if (parts.length !== 1) return `expected 1 part, the triples that are taken, got ${parts.length}`;
    if (parts[0].length !== size) return `expected ${size} triples, got ${parts[0].length}`;
    for (const axis of range(3)) {
      const [twice] = groupBy(parts[0], (t) => triples[t][axis]).filter((group) => group.length > 1);
      if (twice)
        return `triples[${twice[0]}] and triples[${twice[1]}] share a value in coordinate ${axis + 1}`;
    }
    return undefined;
  },
  model({ size, triples }) {
    const program = new Program();
    const taken = triples.map(() => program.variable());
    for (const axis of range(3)) {
      const holders = groupBy(taken, (t) => triples[t][axis]);
      // Some value is in no triple.
      if (holders.length < size) program.clause([]);
      for (const group of holders) program.equal(group, 1);
    }
    return {
      name: "exact-cover",
      program,
      rigid: true,
      decode: (values) => [taken.filter((t) => values[t])],
    };
  },
  *candidates({ triples }) {
    for (const subset of subsetsOf(triples.length)) yield { parts: [subset] };
  },
});
