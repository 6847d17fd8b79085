import { checkTimeLimit } from "../core/budget.js";
import { InputError } from "../core/errors.js";
import type { Question } from "../core/question.js";
import type { Opinion } from "../solvers/ilp/opinion.js";

export interface EffortOptions {
  /** Seconds for each solve. Default 60 for an exact method, and 10 for an ILP cross-check. */
  readonly timeLimit?: number;
  /** False leaves GLPK out. Default true. */
  readonly ilp?: boolean;
  /** The most worker threads to run at once. Default 2. */
  readonly jobs?: number;
}

export interface Effort {
  readonly seconds: number;
  readonly ilpSeconds: number;
  readonly ilp: boolean;
  readonly jobs: number;
}

export function effortOf({ timeLimit, ilp = true, jobs = 2 }: EffortOptions): Effort {
  if (timeLimit !== undefined) checkTimeLimit(timeLimit);
  if (!Number.isInteger(jobs) || jobs < 1)
    throw new InputError("jobs", `expected a positive integer, got ${jobs}`);
  return { seconds: timeLimit ?? 60, ilpSeconds: timeLimit ?? 10, ilp, jobs };
}

/** Loads the worker pool on first use. Nothing else in the library needs Node. */
export async function consultIlp(question: Question, seconds: number): Promise<Opinion> {
  const { askIlp } = await import("../solvers/ilp/pool.js");
  return askIlp(question, seconds);
}
