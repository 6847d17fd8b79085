import { type Budget, checkLimit, type Means, type Progress, startBudget } from "../core/budget.js";
import { InputError } from "../core/errors.js";
import type { Question } from "../core/question.js";
import type { Opinion } from "../solvers/ilp/opinion.js";

export interface EffortOptions {
  /** Seconds for each solve. Default 60 for an exact method, and 10 for an ILP cross-check. */
  readonly timeLimit?: number;
  /** Megabytes for the tables of one method in one thread. Default 1,024. */
  readonly memoryLimit?: number;
  /** False leaves GLPK out. Default true. */
  readonly ilp?: boolean;
  /** The most threads to run at once. It changes no result. Default 2. */
  readonly jobs?: number;
  /** Hears from a long search a few times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Effort extends Means {
  readonly seconds: number;
  readonly ilpSeconds: number;
  readonly ilp: boolean;
  readonly jobs: number;
}

export function effortOf({
  timeLimit,
  memoryLimit,
  ilp = true,
  jobs = 2,
  onProgress,
}: EffortOptions): Effort {
  if (timeLimit !== undefined) checkLimit("time limit", timeLimit);
  if (memoryLimit !== undefined) checkLimit("memory limit", memoryLimit);
  if (!Number.isInteger(jobs) || jobs < 1)
    throw new InputError("jobs", `expected a positive integer, got ${jobs}`);
  return {
    seconds: timeLimit ?? 60,
    ilpSeconds: timeLimit ?? 10,
    megabytes: memoryLimit,
    ilp,
    jobs,
    onProgress,
  };
}

export const budgetFor = (effort: Effort): Budget => startBudget(effort.seconds, effort);

/** Adds the threads that help with a search, where there are any to be had. */
export async function withCrew(effort: Effort): Promise<Effort> {
  if (effort.jobs === 1) return effort;
  const threads = await import("../solvers/crew/threads.js").catch(() => undefined);
  return { ...effort, crew: threads?.crewOf(Math.min(effort.jobs, 256) - 1, effort.megabytes) };
}

/** Does `work` on each item, on at most `jobs` at once. The results are in the items' order. */
export async function inParallel<Item, Result>(
  items: readonly Item[],
  jobs: number,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  // The workers draw from one shared iterator.
  const queue = items.entries();
  await Promise.all(
    items.slice(0, jobs).map(async () => {
      for (const [i, item] of queue) results[i] = await work(item);
    }),
  );
  return results;
}

/** Loads the worker pool on first use. Only that and the crew need Node. */
export async function consultIlp(question: Question, seconds: number): Promise<Opinion> {
  const { askIlp } = await import("../solvers/ilp/pool.js");
  return askIlp(question, seconds);
}
