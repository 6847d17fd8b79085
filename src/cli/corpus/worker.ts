import { InputError } from "../../core/errors.js";
import { type Plan, planOf } from "../../lab/corpus/spec.js";
import { catalogue, loadOwn } from "../own.js";
import { type Batch, fill, type Job } from "./fill.js";

let plan: Plan | undefined;

/** The entry point of a thread that makes instances of one corpus. An error loses its class between threads, so a refusal is returned. */
export default async function work({
  job,
  indices,
}: {
  job: Job;
  indices: number[];
}): Promise<Batch | { refusal: string }> {
  if (!plan && job.modules.length > 0) await loadOwn(job.modules);
  plan ??= planOf(job.spec, catalogue);
  try {
    return fill(job, plan, indices);
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}
