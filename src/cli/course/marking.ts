import { basename, resolve } from "node:path";
import { InputError } from "../../core/errors.js";
import type { Key } from "../../lab/course/assign.js";
import type { Exercise } from "../../lab/course/exercise.js";
import { gradeAnswers, type Mark, markAll, markProgram } from "../../lab/course/grade.js";
import type { Candidate } from "../../lab/validate/hooks.js";
import { type RunOptions, run } from "../../lab/validate/run.js";
import { readBytes } from "../io.js";
import type { Caps } from "../user/child.js";
import { commandCandidate } from "../user/command.js";
import { withModule } from "../user/module.js";
import { checkEnds, unloaded } from "../user/trial.js";
import { answerFileAt, isProgram } from "./submissions.js";

/** Of several files, the one with the longest name is taken, as a second upload gets a suffix. */
function lastOf(files: readonly string[], notify: (line: string) => void): string | undefined {
  const last = files.toSorted((a, b) => a.length - b.length).at(-1);
  if (files.length > 1)
    notify(`of ${files.map((path) => basename(path)).join(", ")}, ${basename(last as string)} is graded`);
  return last;
}

export function markSheet(
  exercises: readonly Exercise[],
  files: readonly string[],
  notify: (line: string) => void,
): Mark[] {
  const others = files.filter((path) => !isProgram(path));
  const path = lastOf(others.filter(answerFileAt), notify) ?? others[0];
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
  files: readonly string[],
  notify: (line: string) => void,
): Promise<Omit<Mark, "title">> {
  const { from, to, options, caps, python } = task;
  const path = lastOf(files.filter(isProgram), notify);
  if (path === undefined) return { outcome: "missing", feedback: "No .ts, .js or .py file was handed in." };
  const test = (candidate: Candidate) => {
    checkEnds(candidate, "", task);
    return run(candidate, options);
  };
  try {
    const report = /\.py$/i.test(path)
      ? test(commandCandidate([python, resolve(path)], `${from}:${to}`, from, to, caps))
      : withModule(path, caps, test);
    return markProgram(await report.catch((error) => unloaded(path, error)));
  } catch (error) {
    // Whatever one submission does, the others are still graded.
    return error instanceof InputError
      ? { outcome: "malformed", feedback: `The program cannot be used: ${error.reason}.` }
      : { outcome: "unknown", feedback: `The program could not be checked: ${error}.` };
  }
}
