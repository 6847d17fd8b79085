import type { CatalogueOption } from "../reductions/catalogue.js";
import { isProved, type Link, replayStep } from "../reductions/chain.js";
import { hardnesses, hardnessProved } from "../reductions/hardness.js";
import { type Budget, type Progress, startBudget } from "../src/core/budget.js";
import { GaveUp, InputError, isOutOfRoom } from "../src/core/errors.js";
import type { Instance } from "../src/core/instance.js";
import type { Limits } from "../src/core/limits.js";
import type { Problem } from "../src/core/problems.js";
import { asksForOptimum, checkInstance, fieldsOf } from "../src/problems/check.js";
import { chainAnswer, mismatches, stageName } from "./agreement.js";
import { checkClaim } from "./claim.js";
import {
  type Answer,
  type Certificate,
  type ChainCertificate,
  isChainCertificate,
  type SolveCertificate,
  type Strength,
} from "./evidence.js";
import { argumentOf } from "./refutation.js";
import { insist, Rejection } from "./rejection.js";

export interface VerifyOptions extends CatalogueOption, Limits {
  /** Seconds for the whole check. Default 600. */
  readonly timeLimit?: number;
  /** Megabytes for a checker's tables. Default 1,024. */
  readonly memoryLimit?: number;
  /** Hears from a long check a few times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

/** What was established for one stage. */
export interface Finding {
  readonly problem: Problem;
  readonly answer: Answer;
  /** Present when a refutation was checked. */
  readonly strength?: Strength;
  /** The model that the refutation is about. It shows the answer as far as that model is true to the problem. */
  readonly model?: string;
  /** The optimum, or else the two figures between which it lies. */
  readonly value?: string;
  readonly cost?: string;
  readonly lowerBound?: string;
}

export interface Verification {
  /** `unknown` when the certificate leaves a stage open, or the check ran out of time or memory. */
  readonly status: "valid" | "invalid" | "unknown";
  /** The established answer: unknown unless the status is valid. */
  readonly answer: Answer;
  /** The weakest strength among the stages. */
  readonly strength?: Strength;
  readonly stages: readonly Finding[];
  readonly warnings: readonly string[];
  /** Where and why the check did not succeed. */
  readonly reason?: string;
}

/** Names the place in whatever `check` throws. An instance or a step that is not even valid is a rejection. */
function at<T>(place: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (isOutOfRoom(error)) throw new GaveUp(`${place}: ${error.message}`);
    if (error instanceof Rejection || error instanceof InputError)
      throw new Rejection(`${place}: ${error.message}`);
    throw error;
  }
}

export function checkSame(built: Instance, stored: Instance): void {
  const storedFields = fieldsOf(stored);
  for (const [place, value] of fieldsOf(built)) {
    const other = storedFields.next().value?.[1];
    insist(value === other, `${place} is ${other}, but the reduction gives ${value}`);
  }
}

/** Builds each stage again from the one before it. */
function rebuild({ steps, stages }: ChainCertificate, budget: Budget, options: VerifyOptions): Link[] {
  insist(
    stages.length === steps.length + 1,
    `${steps.length} steps need ${steps.length + 1} stages, not ${stages.length}`,
  );
  at(stageName(stages, 0), () => {
    const { instance } = stages[0];
    checkInstance(instance);
    insist(!asksForOptimum(instance), "a chain starts from an instance with a bound");
  });
  return steps.map((step, i) => {
    budget.tick(1024);
    const link = at(`step ${i}`, () => replayStep(stages[i].instance, step, stages[i + 1].instance, options));
    at(stageName(stages, i + 1), () => checkSame(link.target, stages[i + 1].instance));
    return link;
  });
}

function checkStage(
  { stages }: ChainCertificate,
  links: Link[],
  i: number,
  budget: Budget,
): Strength | undefined {
  const stage = stages[i];
  budget.note({ stage: stageName(stages, i) });
  const argument = stage.answer === "no" ? argumentOf(stage.refutation) : undefined;
  if (argument?.kind !== "transferred") return checkClaim(stage, budget);
  const extra = stage.witness ?? stage.value ?? stage.cost ?? stage.lowerBound;
  insist(!extra, "the answer is no, yet it comes with a witness or a cost");
  // The other stage is checked in its own turn.
  const other = stages.at(argument.stage);
  insist(
    other?.answer === "no" && other.refutation?.kind !== "transferred",
    `stage ${argument.stage} has no refutation of its own to transfer`,
  );
  const between = links.slice(Math.min(i, argument.stage), Math.max(i, argument.stage));
  const unproved = between.find((link) => !isProved(link));
  insist(
    !unproved,
    `no refutation transfers here: ${unproved?.warnings[0] ?? `${unproved?.reduction.name} is not built in`}`,
  );
  return "transferred";
}

function findingOf(
  { instance, answer, value, cost, lowerBound, refutation }: SolveCertificate,
  strength?: Strength,
): Finding {
  return {
    problem: instance.problem,
    answer,
    ...(strength && { strength }),
    ...(refutation?.kind === "lrat" && refutation.model && { model: refutation.model }),
    ...(value && { value: value.toFraction() }),
    ...(cost && { cost: cost.toFraction(), lowerBound: lowerBound?.toFraction() }),
  };
}

function examine(
  certificate: Certificate,
  budget: Budget,
  options: VerifyOptions,
): Pick<Verification, "stages" | "warnings"> {
  if (!isChainCertificate(certificate)) {
    at("instance", () => checkInstance(certificate.instance));
    return { stages: [findingOf(certificate, checkClaim(certificate, budget))], warnings: [] };
  }
  const { stages, answer } = certificate;
  const links = rebuild(certificate, budget, options);
  const findings = stages.map((stage, i) =>
    at(stageName(stages, i), () => findingOf(stage, checkStage(certificate, links, i, budget))),
  );
  const { proves = "nothing" } = certificate;
  const proved = links.length > 0 ? hardnessProved(links) : "nothing";
  insist(
    hardnesses.indexOf(proves) <= hardnesses.indexOf(proved),
    `the chain is said to prove its target ${proves}, but what it proves is: ${proved}`,
  );
  const [mismatch] = mismatches(stages);
  insist(!mismatch, mismatch);
  insist(
    answer === chainAnswer(stages),
    `the answer is given as ${answer}, but the stages give ${chainAnswer(stages)}`,
  );
  return { stages: findings, warnings: links.flatMap((link) => link.warnings) };
}

const weakestFirst: readonly Strength[] = ["transferred", "replayed", "stepwise", "short"];

/** Checks a certificate with no solver. It trusts no stored cost, answer or strength. */
export function verify(certificate: Certificate, options: VerifyOptions = {}): Verification {
  const { timeLimit = 600, memoryLimit, onProgress } = options;
  const budget = startBudget(timeLimit, { megabytes: memoryLimit, onProgress });
  try {
    const { stages, warnings } = examine(certificate, budget, options);
    const { answer } = certificate;
    if (answer === "unknown") {
      return { status: "unknown", answer, stages, warnings, reason: "the certificate leaves an answer open" };
    }
    const strength = weakestFirst.find((level) => stages.some((stage) => stage.strength === level));
    return { status: "valid", answer, ...(strength && { strength }), stages, warnings };
  } catch (error) {
    if (!(error instanceof Rejection || isOutOfRoom(error))) throw error;
    const status = error instanceof Rejection ? "invalid" : "unknown";
    return { status, answer: "unknown", stages: [], warnings: [], reason: error.message };
  }
}
