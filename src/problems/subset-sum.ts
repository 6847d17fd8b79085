import { sum } from "../core/exact.js";
import type { NumberInstance } from "../core/instance.js";
import { Program } from "../core/program.js";
import type { NumberWitness } from "../core/witness.js";
import { subsetsOf } from "./candidates.js";
import { defineProblem } from "./define.js";

export interface SubsetSumInstance extends NumberInstance {
  readonly target: bigint;
}

export function subsetFault({ parts }: NumberWitness): string | undefined {
  if (parts.length !== 1) return `expected 1 part, the numbers that are taken, got ${parts.length}`;
  return new Set(parts[0]).size < parts[0].length ? "a position is used twice" : undefined;
}

/** The one part of a witness lists the positions of the numbers that are taken. For the target 0 it is empty. */
export const subsetSum = defineProblem<SubsetSumInstance, NumberWitness>({
  name: "subset-sum",
  aliases: ["subsetsum"],
  question: "Do some of the numbers sum to the target?",
  kind: "numbers",
  parameters: { target: { scale: "total", meaning: "the sum to reach" } },
  witnessFault({ numbers, target }, { parts }) {
    const fault = subsetFault({ parts });
    if (fault) return fault;
    const total = sum(parts[0].map((position) => numbers[position]));
    return total === target ? undefined : `parts[0] sums to ${total}, not ${target}`;
  },
  model({ numbers, target }) {
    const program = new Program();
    const taken = numbers.map(() => program.variable());
    program.equal(
      taken.map((variable) => [variable, numbers[variable]]),
      target,
    );
    return { name: "subset", program, decode: (values) => [taken.filter((variable) => values[variable])] };
  },
  *candidates({ numbers }) {
    for (const subset of subsetsOf(numbers.length)) yield { parts: [subset] };
  },
});
