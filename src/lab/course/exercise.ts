import * as z from "zod";
import type { Catalogue } from "../../../reductions/catalogue.js";
import type { Reduction } from "../../../reductions/define.js";
import { InputError, notOneOf } from "../../core/errors.js";
import type { Random } from "../../core/random.js";
import { problemNamed } from "../../problems/catalogue.js";
import type { Definition } from "../../problems/define.js";
import type { Fields } from "./notation.js";

export const exerciseNames = ["build", "lift", "extract", "constant", "flaw"] as const;

export type ExerciseName = (typeof exerciseNames)[number];

const texts = z.record(z.string(), z.string());

/** All that is needed to print an exercise and to mark it. It is stored in the key, as text. */
export const exerciseSchema = z.object({
  kind: z.enum(exerciseNames),
  /** The name of a reduction, or of a flaw. */
  reduction: z.string(),
  constants: texts,
  given: texts,
  /** One right answer. */
  answer: texts,
});

export type Exercise = z.infer<typeof exerciseSchema>;

/** A piece of a sheet. */
export type Block =
  | { readonly heading: string }
  | { readonly text: string }
  | { readonly list: readonly string[] }
  | { readonly code: readonly string[] };

export interface ExerciseKind {
  readonly title: string;
  draw(reduction: Lesson, random: Random): Omit<Exercise, "kind">;
  statement(exercise: Exercise): Block[];
  /** What is wrong with an answer, or undefined if it is right. One that cannot be read is an InputError. */
  fault(exercise: Exercise, answer: Fields, catalogue: Catalogue): string | undefined;
}

export const constantsOf = ({ constants }: Exercise): Record<string, bigint> =>
  Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, BigInt(value)]));

export const spellConstants = (constants: Readonly<Record<string, bigint>>): Record<string, string> =>
  Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, `${value}`]));

/** A reduction that sheets can be about, with its two problems. */
export interface Lesson extends Reduction {
  readonly source: Definition;
  readonly target: Definition;
}

export function teachableNamed(name: string, { problems, reductions }: Catalogue): Lesson {
  // The built-in steps within one problem make targets too large to write down.
  const teachable = reductions.filter(
    (known) => known.name !== "shuffle" && (known.own || known.from !== known.to),
  );
  const reduction = teachable.find((known) => known.name.toLowerCase() === name.toLowerCase());
  if (!reduction) {
    const { reason } = notOneOf(
      "",
      teachable.map((known) => known.name),
      name,
    );
    throw new InputError(
      "--reduction",
      reason.includes("did you mean") ? reason : `${reason}; --with loads one of your own`,
    );
  }
  const [source, target] = [reduction.from, reduction.to].map((end) =>
    problemNamed(end, "--reduction", problems),
  );
  return { ...reduction, source, target };
}
