import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import type { Crew } from "../../core/budget.js";
import { range } from "../../core/lists.js";

/** A search is synchronous, so it cannot use a pool that hands out tasks from the event loop. */
export const crewOf =
  (threads: number, megabytes: number | undefined): Crew =>
  (job) => {
    const entry = createRequire(import.meta.url).resolve("#crew-worker");
    const workers = range(threads).map(
      () => new Worker(entry, { workerData: { ...job, megabytes }, execArgv: [] }),
    );
    // A thread that fails leaves its slice open, and the caller searches it.
    for (const worker of workers) worker.on("error", () => {}).unref();
    return () => {
      for (const worker of workers) void worker.terminate();
    };
  };
