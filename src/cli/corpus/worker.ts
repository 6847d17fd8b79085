import { InputError } from "../../core/errors.js";
import { type Plan, planOf } from "../../lab/corpus/spec.js";
import { type Batch, fill, type Job } from "./fill.js";

let plan: Plan | undefined;

/** The entry point of a thread that makes instances of one corpus. An error loses its class between threads, so a refusal is returned. */
export default function work({ job, indices }: { job: Job; indices: number[] }): Batch | { refusal: string } {
  plan ??= planOf(job.spec);
  try {
    return fill(job, plan, indices);
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}
