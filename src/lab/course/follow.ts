import type { Catalogue } from "../../../reductions/catalogue.js";
import { constantsFor } from "../../../reductions/constants.js";
import { InputError } from "../../core/errors.js";
import type { Random } from "../../core/random.js";
import { problems } from "../../problems/catalogue.js";
import { witnessFault } from "../../problems/check.js";
import {
  type Block,
  constantsOf,
  type Exercise,
  type ExerciseKind,
  type Lesson,
  spellConstants,
  teachableNamed,
} from "./exercise.js";
import {
  difference,
  type Fields,
  readInstanceFields,
  readWitnessField,
  spellInstance,
  spellWitness,
  witnessField,
} from "./notation.js";
import { smallYes, solutionOf } from "./small-yes.js";

// The exercises that follow a reduction: build, lift and extract.

/** Mapping a solution takes no arithmetic, and with more numbers fewer students share an answer. */
const TO_MAP = 6;

function drawYes(reduction: Lesson, random: Random, count?: number) {
  const { instance, witness } = smallYes(reduction.source, random, count);
  // The textbooks' constants are the ones that suit a hand, such as the base 10. The paper's are far too large.
  const { constants } = constantsFor(reduction, instance, {
    constants: reduction.source.groups ? "tight" : "paper",
  });
  const target = reduction.build(instance, constants);
  const lifted = reduction.lift?.(instance, witness, constants) ?? solutionOf(target);
  if (!lifted || witnessFault(target, lifted))
    throw new InputError(
      reduction.name,
      "it fails on a small YES, so it cannot be set as an exercise; validate shows how",
    );
  return {
    common: { reduction: reduction.name, constants: spellConstants(constants) },
    source: spellInstance(instance),
    target: spellInstance(target),
    solution: { [witnessField(instance)]: spellWitness(instance, witness) },
    lifted: { [witnessField(target)]: spellWitness(target, lifted) },
  };
}

function sidesOf(exercise: Exercise, catalogue: Catalogue) {
  const reduction = teachableNamed(exercise.reduction, catalogue);
  const source = readInstanceFields(reduction.source, exercise.given);
  return { reduction, source, target: reduction.build(source, constantsOf(exercise)) };
}

/** A list of numbers fits in a sentence. Any other source is shown as it would be written in an answer. */
function opening(
  { reduction, given: { solution: _, ...fields }, constants }: Exercise,
  next: string,
): Block[] {
  const settings = Object.entries(constants).map(([name, value]) => `${name} = ${value}`);
  const rest = `${settings.length > 0 ? `Use ${settings.join(" and ")}. ` : ""}${next}`;
  const { numbers, k, ...others } = fields;
  const hasGroups = problems.some(({ name, groups }) => groups && reduction.startsWith(`${name}:`));
  if (numbers && (hasGroups || !k) && Object.keys(others).length === 0)
    return [
      {
        text: `The source has the numbers ${numbers.replaceAll(" ", ", ")}${k ? `, and ${k} groups` : ""}. ${rest}`,
      },
    ];
  return [
    { text: "This is the source:" },
    { code: Object.entries(fields).map((field) => field.join(": ")) },
    { text: rest },
  ];
}

const withSolution = (exercise: Exercise, lead: string, task: string): Block[] => [
  ...opening(exercise, lead),
  { code: [exercise.given.solution] },
  { text: task },
];

function solutionFault(
  exercise: Exercise,
  side: "source" | "target",
  answer: Fields,
  catalogue: Catalogue,
): string | undefined {
  const instance = sidesOf(exercise, catalogue)[side];
  const fault = witnessFault(instance, readWitnessField(instance, answer[witnessField(instance)] ?? ""));
  // A student counts parts from 1, and knows the numbers by their values.
  return fault
    ?.replace(/parts\[(\d+)\]/, (_, i) => `part ${Number(i) + 1}`)
    .replace(/clauses\[(\d+)\]/, (_, i) => `clause ${Number(i) + 1}`)
    .replace(/position (\d+)/, (_, i) => `the number ${instance.numbers?.[i] ?? i}`);
}

export const build: ExerciseKind = {
  title: "Build the target",
  draw(reduction, random) {
    const { common, source, target } = drawYes(reduction, random);
    return { ...common, given: source, answer: target };
  },
  statement: (exercise) => opening(exercise, "Write down the target."),
  fault(exercise, answer, catalogue) {
    const { reduction, target } = sidesOf(exercise, catalogue);
    return difference(readInstanceFields(reduction.target, answer), target);
  },
};

export const lift: ExerciseKind = {
  title: "Lift a solution",
  draw(reduction, random) {
    const { common, source, solution, lifted } = drawYes(reduction, random, TO_MAP);
    return {
      ...common,
      given: { ...source, solution: Object.values(solution)[0] },
      answer: lifted,
    };
  },
  statement: (exercise) =>
    withSolution(exercise, "Here is a solution of it:", "Give a solution of the target."),
  fault: (exercise, answer, catalogue) => solutionFault(exercise, "target", answer, catalogue),
};

export const extract: ExerciseKind = {
  title: "Extract a solution",
  draw(reduction, random) {
    const { common, source, solution, lifted } = drawYes(reduction, random, TO_MAP);
    return { ...common, given: { ...source, solution: Object.values(lifted)[0] }, answer: solution };
  },
  statement: (exercise) =>
    withSolution(exercise, "Here is a solution of its target:", "Give a solution of the source."),
  fault: (exercise, answer, catalogue) => solutionFault(exercise, "source", answer, catalogue),
};
