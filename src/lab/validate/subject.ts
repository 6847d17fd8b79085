import type { Answer, SolveCertificate } from "../../../certificates/evidence.js";
import type { Budget } from "../../core/budget.js";
import { InputError } from "../../core/errors.js";
import { checkInstance, type Instance, isGraphInstance, itemCount } from "../../core/instance.js";
import type { Problem } from "../../core/problems.js";
import { type Witness, witnessFault } from "../../core/witness.js";
import { witnessFromJson } from "../../formats/certificate-json.js";
import { instanceFromJson } from "../../formats/instance-json.js";
import { isObject } from "../../formats/json.js";
import { solveExactly } from "../solve.js";
import { Failure } from "./failure.js";
import type { Candidate, Side } from "./hooks.js";
import { jsonOf, textOfData } from "./plain.js";
import { allWitnesses, MAX_WITNESSES } from "./witnesses.js";

/** An instance with its answer. */
export interface Decided {
  readonly instance: unknown;
  readonly size: bigint;
  readonly answer: Answer;
  readonly witness?: unknown;
  /** For one of the eight problems. */
  readonly claim?: SolveCertificate;
}

/** One side of a reduction: one of the eight problems, or a user's. */
export interface Subject {
  /** What the reduction returned, as an instance. Throws an InputError if it is none. */
  admit(data: unknown): Promise<unknown>;
  decide(instance: unknown): Promise<Decided>;
  /** The solver's witness, and all the others if they are few. */
  witnesses(decided: Decided): Promise<{ found: readonly unknown[]; complete: boolean }>;
  fault(instance: unknown, witness: unknown): Promise<string | undefined>;
}

/** Reads a witness that a user's code made. Throws an InputError if it has the wrong shape. */
export function admitWitness(instance: Instance, data: unknown): Witness {
  const json = jsonOf(data);
  const parts = isObject(json) ? json.parts : json;
  if (!Array.isArray(parts))
    throw new InputError("", `expected { parts: [...] }, got ${textOfData(data).slice(0, 60)}`);
  return witnessFromJson(instance, parts);
}

function admitInstance(problem: Problem, data: unknown): Instance {
  const json = jsonOf(data);
  if (!isObject(json))
    throw new Failure("garbage", `expected an instance, got ${textOfData(data).slice(0, 60)}`);
  const instance = instanceFromJson({ problem, ...json, origin: undefined, recipe: undefined }, (notice) => {
    throw new InputError("", notice.replace(", which is ignored", ""));
  });
  if (instance.problem !== problem)
    throw new InputError("problem", `expected ${problem}, got ${instance.problem}`);
  if (isGraphInstance(instance) && !instance.bound) throw new InputError("bound", "missing");
  return instance;
}

const knownSubject = (problem: Problem, builtIn: boolean, budget: () => Budget): Subject => ({
  async admit(data) {
    const instance = builtIn ? (data as Instance) : admitInstance(problem, data);
    checkInstance(instance);
    return instance;
  },
  async decide(instance: Instance) {
    const claim = solveExactly(instance, budget());
    const size = itemCount(instance);
    return { instance, size, answer: claim.answer, witness: claim.witness, claim };
  },
  async witnesses({ instance, witness }) {
    const all = allWitnesses(instance as Instance);
    // The parts of a witness come in no set order.
    const reversed = { parts: (witness as Witness).parts.toReversed() };
    return { found: [witness, reversed, ...(all ?? [])], complete: all !== undefined };
  },
  async fault(instance: Instance, witness) {
    try {
      return witnessFault(instance, builtIn ? (witness as Witness) : admitWitness(instance, witness));
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  },
});

const userSubject = ({ call }: Candidate, side: Side): Subject => ({
  async admit(data) {
    const { fault } = await call("inspect", side, data);
    if (fault) throw new InputError("", `${fault}`);
    return data;
  },
  async decide(instance) {
    const { size } = await call("inspect", side, instance);
    const { found, complete } = await call("witnesses", side, instance, 1);
    const answer = found.length > 0 ? "yes" : complete ? "no" : "unknown";
    return { instance, size: BigInt(Math.round(Number(size)) || 0), answer, witness: found[0] };
  },
  witnesses: ({ instance }) => call("witnesses", side, instance, MAX_WITNESSES),
  fault: async (instance, witness) =>
    (await call("isWitness", side, instance, witness))
      ? undefined
      : `isWitness rejects ${textOfData(witness).slice(0, 200)}`,
});

export function subjectOf(candidate: Candidate, side: Side, budget: () => Budget): Subject {
  const problem = candidate[side];
  return typeof problem === "string"
    ? knownSubject(problem, candidate.builtIn ?? false, budget)
    : userSubject(candidate, side);
}
