import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import Tinypool from "tinypool";
import type { Task } from "./opinion.js";
import { type Opinion, timedOut } from "./opinion.js";

/** A worker gets this long past the time limit to start up and to stop by itself. */
const GRACE_MS = 500;
/** Timers overflow past this. */
const LONGEST_MS = 2 ** 31 - 1;

let pool: Tinypool | undefined;

/** Asks GLPK in a worker thread, which is ended if the time limit passes. Idle workers keep no process alive. */
export async function askIlp(task: Task, seconds: number): Promise<Opinion> {
  pool ??= new Tinypool({
    filename: pathToFileURL(createRequire(import.meta.url).resolve("#ilp-worker")).href,
    // A flag of the caller, such as --input-type, can keep a worker from starting.
    execArgv: [],
    minThreads: 0,
    // A task that waited in a queue would spend its time limit there. Callers limit how many they start.
    maxThreads: 1024,
    idleTimeout: 1000,
  });
  const signal = AbortSignal.timeout(Math.min(Math.ceil(seconds * 1000) + GRACE_MS, LONGEST_MS));
  try {
    return await pool.run({ task, seconds }, { signal });
  } catch (error) {
    if (signal.aborted) return timedOut(seconds);
    return {
      outcome: "unsettled",
      reason: `the ILP worker failed: ${error instanceof Error ? error.message : error}`,
    };
  }
}
