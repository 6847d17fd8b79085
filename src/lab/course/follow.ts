import { plant } from "../../../generators/planted.js";
import { constantsFor } from "../../../reductions/constants.js";
import type { Reduction } from "../../../reductions/define.js";
import { sum } from "../../core/exact.js";
import type { Problem } from "../../core/problems.js";
import type { Random } from "../../core/random.js";
import { type Witness, witnessFault } from "../../core/witness.js";
import {
  type Block,
  constantsOf,
  type Exercise,
  type ExerciseKind,
  spellConstants,
  teachableNamed,
} from "./exercise.js";
import { readInstanceFields, readWitnessField } from "./handwriting.js";
import { type Fields, spellInstance, spellWitness, witnessField } from "./notation.js";
import { difference } from "./same-instance.js";

// The exercises that follow a reduction: build, lift and extract.

/** The count of numbers, and the largest, that can be worked by hand. */
const byHand: Partial<Record<Problem, readonly [size: number, most: bigint]>> = {
  partition: [5, 15n],
  equipartition: [4, 9n],
  "three-partition": [6, 15n],
  "subset-average": [5, 9n],
};

/** Mapping a solution takes no arithmetic, and with more numbers fewer students share an answer. */
const TO_MAP = 6;

function drawYes(reduction: Reduction, random: Random, count?: number) {
  const problem = reduction.from;
  const [few, most] = byHand[problem] ?? [0, 0n];
  const size = count ?? few;
  for (;;) {
    const { instance, witness } = plant(
      { problem, size, most, k: problem === "subset-average" ? 2n : undefined },
      random,
    );
    if (new Set(instance.numbers).size < size - 1 || sum(instance.numbers) < 2n * BigInt(size)) continue;
    const { constants } = constantsFor(reduction, instance, {});
    const target = reduction.build(instance, constants);
    return {
      common: { reduction: reduction.name, constants: spellConstants(constants) },
      source: spellInstance(instance),
      target: spellInstance(target),
      groups: spellWitness(instance, witness as Witness),
      lifted: spellWitness(target, reduction.lift(instance, witness as Witness, constants)),
    };
  }
}

function sidesOf(exercise: Exercise) {
  const reduction = teachableNamed(exercise.reduction);
  const source = readInstanceFields(reduction.from, exercise.given);
  return { source, target: reduction.build(source, constantsOf(exercise)) };
}

function opening({ given: { numbers, k }, constants }: Exercise): string {
  const settings = Object.entries(constants).map(([name, value]) => `${name} = ${value}`);
  return `The source has the numbers ${numbers.replaceAll(" ", ", ")}${k ? `, and ${k} groups` : ""}.${settings.length > 0 ? ` Use ${settings.join(" and ")}.` : ""}`;
}

const withSolution = (exercise: Exercise, lead: string, task: string): Block[] => [
  { text: `${opening(exercise)} ${lead}` },
  { code: [exercise.given.solution] },
  { text: task },
];

function solutionFault(exercise: Exercise, side: "source" | "target", answer: Fields): string | undefined {
  const instance = sidesOf(exercise)[side];
  const fault = witnessFault(
    instance,
    readWitnessField(instance, answer[witnessField(instance.problem)] ?? ""),
  );
  // A student counts parts from 1, and knows the numbers by their values.
  return fault
    ?.replace(/parts\[(\d+)\]/, (_, i) => `part ${Number(i) + 1}`)
    .replace(/position (\d+)/, (_, i) => `the number ${"numbers" in instance ? instance.numbers[i] : i}`);
}

export const build: ExerciseKind = {
  title: "Build the target",
  draw(reduction, random) {
    const { common, source, target } = drawYes(reduction, random);
    return { ...common, given: source, answer: target };
  },
  statement: (exercise) => [{ text: `${opening(exercise)} Write down the target.` }],
  fault(exercise, answer) {
    const { target } = sidesOf(exercise);
    return difference(readInstanceFields(target.problem, answer), target);
  },
};

export const lift: ExerciseKind = {
  title: "Lift a solution",
  draw(reduction, random) {
    const { common, source, groups, lifted } = drawYes(reduction, random, TO_MAP);
    return {
      ...common,
      given: { ...source, solution: groups },
      answer: { [witnessField(reduction.to)]: lifted },
    };
  },
  statement: (exercise) =>
    withSolution(exercise, "Here is a solution of it:", "Give a solution of the target."),
  fault: (exercise, answer) => solutionFault(exercise, "target", answer),
};

export const extract: ExerciseKind = {
  title: "Extract a solution",
  draw(reduction, random) {
    const { common, source, groups, lifted } = drawYes(reduction, random, TO_MAP);
    return { ...common, given: { ...source, solution: lifted }, answer: { groups } };
  },
  statement: (exercise) =>
    withSolution(exercise, "Here is a solution of its target:", "Give a solution of the source."),
  fault: (exercise, answer) => solutionFault(exercise, "source", answer),
};
