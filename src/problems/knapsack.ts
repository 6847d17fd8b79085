import { sum } from "../core/exact.js";
import type { Instance } from "../core/instance.js";
import type { Valued } from "../core/kinds/valued.js";
import { Program } from "../core/program.js";
import type { NumberWitness } from "../core/witness.js";
import { defineProblem } from "./define.js";
import { subsetFault, subsetSum } from "./subset-sum.js";

export type KnapsackInstance = Instance & Valued & { readonly capacity: bigint; readonly target: bigint };

const worthOf = ({ values }: Valued, { parts: [taken] }: NumberWitness) => sum(taken.map((i) => values[i]));

/** The one part of a witness lists the positions of the numbers that are taken. */
export const knapsack = defineProblem<KnapsackInstance, NumberWitness>({
  name: "knapsack",
  question:
    "Do some of the numbers total at most the capacity, while their values total at least the target?",
  kind: "valued",
  parameters: {
    capacity: { scale: "total", meaning: "the most that the numbers may total" },
    target: { scale: "total", meaning: "the value to reach" },
  },
  optimises: "target",
  objective: { best: "largest", of: worthOf },
  witnessFault(instance, witness) {
    const fault = subsetFault(witness);
    if (fault) return fault;
    const { numbers, capacity, target } = instance;
    const [load, worth] = [sum(witness.parts[0].map((i) => numbers[i])), worthOf(instance, witness)];
    if (load > capacity) return `parts[0] sums to ${load}, more than ${capacity}`;
    return worth >= target ? undefined : `the values sum to ${worth}, less than ${target}`;
  },
  model({ numbers, values, capacity, target }) {
    const program = new Program();
    const taken = numbers.map(() => program.variable());
    program.atMost(
      taken.map((i) => [i, numbers[i]]),
      capacity,
    );
    program.atLeast(
      taken.map((i) => [i, values[i]]),
      target,
    );
    return { name: "subset", program, rigid: true, decode: (solution) => [taken.filter((i) => solution[i])] };
  },
  candidates: subsetSum.candidates,
});
