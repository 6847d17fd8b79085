import { constantNames, constantsFor } from "../../../reductions/constants.js";
import type { Constants } from "../../../reductions/define.js";
import { startBudget } from "../../core/budget.js";
import { GaveUp, InputError, quote } from "../../core/errors.js";
import type { Instance, NumberInstance } from "../../core/instance.js";
import { range } from "../../core/lists.js";
import type { Random } from "../../core/random.js";
import { instanceOf, problemNamed } from "../../problems/catalogue.js";
import type { Definition } from "../../problems/define.js";
import { solveExactly } from "../solve.js";
import type { Lesson } from "./exercise.js";
import { constantsOf, type Exercise, type ExerciseKind, spellConstants, teachableNamed } from "./exercise.js";
import { flaws } from "./flaws.js";
import { type Fields, readInstanceFields, spellInstance } from "./notation.js";

// The exercises that ask for a counterexample. It must hold a number of the student's own, so none can be shared.

interface Suspect {
  readonly from: Definition;
  build(source: NumberInstance): Instance;
}

const MAX_NUMBERS = 8;
const SECONDS = 20;
const MAX_ROUNDS = 500;

function answersOf({ build }: Suspect, source: NumberInstance): string[] {
  return [source, build(source)].map((instance) => {
    const { answer, reason } = solveExactly(instance, startBudget(SECONDS));
    if (answer === "unknown") throw new GaveUp(reason);
    return answer.toUpperCase();
  });
}

/** Draws the constants, and a number that some small counterexample holds. */
function drawBreakable(
  reduction: string,
  pick: () => Constants,
  suspectFor: (constants: Constants) => Suspect,
  random: Random,
) {
  for (let rounds = 0; rounds < MAX_ROUNDS; rounds++) {
    const constants = pick();
    const suspect = suspectFor(constants);
    const [problem, holds] = [suspect.from, random.between(5n, 40n)];
    for (let tries = 0; tries < 50; tries++) {
      const size = (problem.stride ?? 1) > 1 ? 2 * (problem.stride ?? 1) : 3 + random.index(2);
      const numbers = [holds, ...range(size - 1).map(() => random.between(1n, holds + 5n))];
      const source = instanceOf(problem, { numbers, ...(problem.parameters?.k && { k: 2n }) });
      if (new Set(answersOf(suspect, source)).size === 1) continue;
      return {
        reduction,
        constants: spellConstants(constants),
        given: { holds: `${holds}` },
        answer: spellInstance(source),
      };
    }
  }
  throw new InputError(
    "--exercises",
    `no small source breaks ${reduction} with a low constant; leave that exercise out`,
  );
}

const task = ({ given }: Exercise) =>
  `Find a source whose answer differs from its target's. It must have at most ${MAX_NUMBERS} numbers, and one must be ${given.holds}.`;

function counterexampleFault(suspect: Suspect, { given }: Exercise, answer: Fields): string | undefined {
  const source = readInstanceFields(suspect.from, answer) as NumberInstance;
  if (source.numbers.length > MAX_NUMBERS) return `it has more than ${MAX_NUMBERS} numbers`;
  if (!source.numbers.includes(BigInt(given.holds))) return `it does not hold the number ${given.holds}`;
  const [before, after] = answersOf(suspect, source);
  return before === after ? `the source and its target are both a ${before}` : undefined;
}

/** The reduction with its last constant set, and any other at its tight value. */
function lowered(reduction: Lesson, set: Constants): Suspect {
  return {
    from: reduction.source,
    build: (source) => reduction.build(source, constantsFor(reduction, source, { set }).constants),
  };
}

export const constant: ExerciseKind = {
  title: "Break a constant",
  draw(reduction, random) {
    const names = constantNames(reduction);
    if (names.length === 0) throw new InputError("--exercises", `${reduction.name} has no constant to break`);
    if (!reduction.source.groups)
      throw new InputError(
        "--exercises",
        "constant needs a reduction from one of the paper's problems on numbers",
      );
    const pick = () =>
      Object.fromEntries(names.map((name) => [name, name === names.at(-1) ? random.between(2n, 9n) : 1n]));
    return drawBreakable(reduction.name, pick, (set) => lowered(reduction, set), random);
  },
  statement(exercise) {
    const settings = Object.entries(exercise.constants).map(([name, value]) => `${name} = ${value}`);
    return [
      { text: `Someone always uses ${settings.join(" and ")}, whatever the numbers. ${task(exercise)}` },
    ];
  },
  fault: (exercise, answer, catalogue) =>
    counterexampleFault(
      lowered(teachableNamed(exercise.reduction, catalogue), constantsOf(exercise)),
      exercise,
      answer,
    ),
};

function flawNamed(name: string) {
  if (!Object.hasOwn(flaws, name))
    throw new InputError("reduction", `no flawed reduction is named ${quote(name)}`);
  return flaws[name];
}

const flawed = (name: string, { c }: Constants): Suspect => ({
  from: problemNamed(flawNamed(name).from, "reduction"),
  build: (source) => flawNamed(name).build(source, c),
});

export const flaw: ExerciseKind = {
  title: "Break a flawed reduction",
  draw(_, random) {
    const [name] = random.shuffled(Object.keys(flaws));
    return drawBreakable(
      name,
      () => ({ c: random.between(1n, 5n) }),
      (constants) => flawed(name, constants),
      random,
    );
  },
  statement(exercise) {
    const { from, to, rules } = flawNamed(exercise.reduction);
    return [
      {
        text: `Someone claims that this is a reduction from ${from} to ${to}, with c = ${exercise.constants.c}:`,
      },
      { list: rules },
      { text: `The problems are:` },
      { list: [from, to].map((problem) => `${problem}: ${problemNamed(problem, "reduction").question}`) },
      { text: task(exercise) },
    ];
  },
  fault: (exercise, answer) =>
    counterexampleFault(flawed(exercise.reduction, constantsOf(exercise)), exercise, answer),
};
