import { basename, resolve } from "node:path";
import { InputError } from "../../core/errors.js";
import type { Key } from "../../lab/course/assign.js";
import type { Exercise } from "../../lab/course/exercise.js";
import { gradeAnswers, type Mark, markAll, markProgram } from "../../lab/course/grade.js";
import type { Candidate } from "../../lab/validate/hooks.js";
import { type RunOptions, run } from "../../lab/validate/run.js";
import { readBytes } from "../io.js";
import type { Caps } from "../user/child.js";
import { commandCandidate, isPython } from "../user/command.js";
import { withModule } from "../user/module.js";
import { checkEnds, unloaded } from "../user/trial.js";
import { answerFileAt, isProgram, stem } from "./submissions.js";

/** What one student handed in. */
export interface Submission {
  readonly slug: string;
  readonly files: readonly string[];
  notify(line: string): void;
}

/** Of several files, the one with the name that the sheet asks for is taken, or else the first that is no draft, test or helper. */
function choose({ slug, notify }: Submission, files: readonly string[]): string | undefined {
  const rank = (path: string) =>
    stem(basename(path)).toLowerCase() === slug
      ? 0
      : /draft|old|bak|copy|test|util|helper|~$/i.test(basename(path))
        ? 2
        : 1;
  const [chosen, ...others] = files.toSorted((a, b) => rank(a) - rank(b));
  if (others.length > 0)
    notify(`${basename(chosen)} is graded, and not ${others.map((path) => basename(path)).join(" or ")}`);
  return chosen;
}

export function markSheet(exercises: readonly Exercise[], submission: Submission): Mark[] {
  if (exercises.length === 0) return [];
  const others = submission.files.filter((path) => !isProgram(path));
  const path = choose(submission, others.filter(answerFileAt)) ?? others[0];
  if (path === undefined) return markAll(exercises, "missing", "No answer file was handed in.");
  try {
    return gradeAnswers(exercises, readBytes(path));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return markAll(exercises, "malformed", `The file cannot be read: ${error.reason}.`);
  }
}

export interface ProgramTask extends NonNullable<Key["program"]> {
  readonly options: RunOptions;
  readonly caps: Caps;
  readonly python: string;
}

export async function markSubmittedProgram(
  task: ProgramTask,
  submission: Submission,
): Promise<Omit<Mark, "title">> {
  const { from, to, options, caps, python } = task;
  const path = choose(submission, submission.files.filter(isProgram));
  if (path === undefined) return { outcome: "missing", feedback: "No .ts, .js or .py file was handed in." };
  const test = (candidate: Candidate) => {
    checkEnds(candidate, "", task);
    return run(candidate, options);
  };
  try {
    const report = isPython(path)
      ? test(commandCandidate([python, resolve(path)], from, to, caps))
      : withModule(path, caps, test);
    return markProgram(await report.catch((error) => unloaded(path, error)));
  } catch (error) {
    // Whatever one submission does, the others are still graded.
    return error instanceof InputError
      ? { outcome: "malformed", feedback: `The program cannot be used: ${error.reason}.` }
      : { outcome: "unknown", feedback: `The program could not be checked: ${error}.` };
  }
}
