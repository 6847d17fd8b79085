import * as z from "zod";
import { reductions } from "../../../reductions/catalogue.js";
import type { Reduction } from "../../../reductions/define.js";
import { notOneOf } from "../../core/errors.js";
import { isGraphProblem } from "../../core/problems.js";
import type { Random } from "../../core/random.js";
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
  draw(reduction: Reduction, random: Random): Omit<Exercise, "kind">;
  statement(exercise: Exercise): Block[];
  /** What is wrong with an answer, or undefined if it is right. One that cannot be read is an InputError. */
  fault(exercise: Exercise, answer: Fields): string | undefined;
}

export const constantsOf = ({ constants }: Exercise): Record<string, bigint> =>
  Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, BigInt(value)]));

export const spellConstants = (constants: Readonly<Record<string, bigint>>): Record<string, string> =>
  Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, `${value}`]));

const teachable = reductions.filter(({ from, to }) => from !== to && !isGraphProblem(from));

export function teachableNamed(name: string): Reduction {
  const reduction = teachable.find((known) => known.name === name.toLowerCase());
  if (reduction) return reduction;
  throw notOneOf(
    "--reduction",
    teachable.map((known) => known.name),
    name,
  );
}
