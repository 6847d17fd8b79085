import * as z from "zod";
import type { CatalogueOption } from "../../../reductions/catalogue.js";
import { builtIns } from "../../../reductions/catalogue.js";
import { constantNames } from "../../../reductions/constants.js";
import { InputError, quote } from "../../core/errors.js";
import { seeded } from "../../core/random.js";
import { version } from "../../formats/fields.js";
import { shaped } from "../../formats/json.js";
import { constant, flaw } from "./break.js";
import {
  type ExerciseKind,
  type ExerciseName,
  exerciseNames,
  exerciseSchema,
  teachableNamed,
} from "./exercise.js";
import { build, extract, lift } from "./follow.js";
import { registerSchema } from "./register.js";
import type { Student } from "./students.js";

export const exerciseKinds: Readonly<Record<ExerciseName, ExerciseKind>> = {
  build,
  lift,
  extract,
  constant,
  flaw,
};

const problem = z.string();

const keySchema = z.object({
  title: z.string(),
  seed: z.string(),
  reduction: z.string(),
  /** The two problems of a reduction that the students write as a program. */
  program: z.object({ from: problem, to: problem }).optional(),
  students: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      email: z.string().optional(),
      slug: z.string().regex(/^[\p{L}\p{M}\p{N}-]+$/u, "expected letters, digits and hyphens"),
      exercises: z.array(exerciseSchema),
    }),
  ),
  roster: registerSchema.optional(),
});

/** Each student's exercises, with one right answer to each. */
export type Key = z.infer<typeof keySchema>;

export function keyFromJson(json: unknown): Key {
  const { gadgetry: _, ...key } = shaped(keySchema.extend({ gadgetry: version }), json);
  return key;
}

export interface AssignOptions extends CatalogueOption {
  /** Whoever knows it and the roster can make the key. */
  readonly seed: string | number;
  /** Default "Reductions". */
  readonly title?: string;
  /** One step between two problems. Default partition:ncp-max. */
  readonly reduction?: string;
  /** In the order of the sheet. Default: one of each that the reduction allows. */
  readonly exercises?: readonly ExerciseName[];
  readonly program?: Key["program"];
}

const MAX_DRAWS = 200;

/** Draws a different sheet for each student. A sheet depends on the seed and the student's id, so a late one changes no other. */
export function assign(roster: readonly Student[], options: AssignOptions): Key {
  const { title = "Reductions", program, catalogue = builtIns } = options;
  const seed = `${options.seed}`;
  const reduction = teachableNamed(options.reduction ?? "partition:ncp-max", catalogue);
  const names =
    options.exercises ??
    exerciseNames.filter(
      (name) =>
        name !== "constant" ||
        (reduction.source.groups && !reduction.own && constantNames(reduction).length > 0),
    );
  const stray = names.find((name) => !exerciseNames.includes(name));
  if (stray !== undefined || names.length === 0)
    throw new InputError(
      "--exercises",
      `expected some of ${exerciseNames.join(", ")}; got ${quote(stray ?? "")}`,
    );
  const sheets = new Set<string>();
  const students = roster.map((student) => {
    const random = seeded(`${student.id} ${seed}`);
    for (let draws = 0; draws < MAX_DRAWS; draws++) {
      const exercises = names.map((kind) => ({ kind, ...exerciseKinds[kind].draw(reduction, random) }));
      const tasks = exercises.map(({ reduction, constants, given }) =>
        JSON.stringify([reduction, constants, given.numbers?.split(" ").sort() ?? given]),
      );
      if (new Set(tasks).size < tasks.length || sheets.has(`${tasks}`)) continue;
      sheets.add(`${tasks}`);
      return { ...student, exercises };
    }
    throw new InputError(
      "--exercises",
      `they do not give ${roster.length} different sheets; change their number`,
    );
  });
  return { title, seed, reduction: reduction.name, ...(program && { program }), students };
}
