import type { ConstantOptions } from "../../../reductions/constants.js";
import type { Constants } from "../../../reductions/define.js";
import { InputError } from "../../core/errors.js";
import type { GraphInstance } from "../../core/instance.js";
import { traits } from "../../core/traits.js";
import { Failure, type FailureKind } from "./failure.js";
import type { Candidate } from "./hooks.js";
import type { Decided, Subject } from "./subject.js";

/** A reduction, its two problems, and how to run it. */
export interface Bench {
  readonly candidate: Candidate;
  readonly from: Subject;
  readonly to: Subject;
  readonly settings: ConstantOptions;
  /** Leaves out the claims and the witness maps. */
  readonly answersOnly?: boolean;
}

/** What came of one source, as far as it got. */
export interface Trial {
  instance: unknown;
  source?: Decided;
  constants?: Constants;
  warnings?: readonly string[];
  target?: Decided;
  /** The witness that lift or extract was last given, and what it made of that. */
  given?: unknown;
  made?: unknown;
  /** Whether extract was tried on every witness of the target. */
  exhaustive?: boolean;
  failure?: { readonly kind: FailureKind; readonly detail: string };
}

async function runSteps({ candidate, from, to, settings, answersOnly }: Bench, trial: Trial): Promise<void> {
  const { instance } = trial;
  const source = trial.source ?? (await from.decide(instance));
  trial.source = source;
  const { constants, warnings } = await candidate.call("constants", instance, settings);
  Object.assign(trial, { constants, warnings });
  const built = await to.admit(await candidate.call("build", instance, constants)).catch((error) => {
    throw error instanceof InputError ? new Failure("invalid-target", error.message) : error;
  });
  const target = await to.decide(built);
  trial.target = target;
  if (source.answer === "yes" && target.answer === "no")
    throw new Failure("yes-became-no", "the source has a solution, and the target has none");
  if (source.answer === "no" && target.answer === "yes")
    throw new Failure("no-became-yes", "the target has a solution, and the source has none");
  if (answersOnly) return;

  const broken = candidate.claims.find((claim) => !traits[claim]((built as GraphInstance).graph));
  if (broken) throw new Failure("broken-claim", `the claim "${broken}" is false`);
  for (const [map, start, side, end, other] of [
    ["lift", source, from, target, to],
    ["extract", target, to, source, from],
  ] as const) {
    if (!candidate[map] || start.answer !== "yes") continue;
    const { found, complete } = await side.witnesses(start);
    for (trial.given of found) {
      trial.made = await candidate.call(map, instance, trial.given, constants);
      const fault = await other.fault(end.instance, trial.made);
      if (fault) throw new Failure(`bad-${map}`, fault);
    }
    if (map === "extract") trial.exhaustive = complete;
  }
}

/** Builds the target of one source, solves both, and tries the claims and the maps. */
export async function runTrial(bench: Bench, instance: unknown, source?: Decided): Promise<Trial> {
  const trial: Trial = { instance, source };
  try {
    await runSteps(bench, trial);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    trial.failure = { kind: error.kind, detail: error.message };
  }
  return trial;
}
