import loadGlpk, { type GLPK } from "glpk.js/node";
import type { Task } from "./opinion.js";
import { type Opinion, opinionOnTask } from "./opinion.js";

let glpk: GLPK | undefined;

// GLPK prints its own failures, and standard output belongs to the caller's JSON.
console.log = console.error;

/** The entry point of a worker thread. GLPK is synchronous, so only ending the thread is sure to stop it. */
export default async function consult({ task, seconds }: { task: Task; seconds: number }): Promise<Opinion> {
  glpk ??= await loadGlpk();
  try {
    return opinionOnTask(glpk, task, seconds);
  } catch (error) {
    // An aborted GLPK cannot be used again.
    glpk = undefined;
    throw error;
  }
}
