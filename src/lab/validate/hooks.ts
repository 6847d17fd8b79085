import { type ConstantOptions, constantNames, constantsFor } from "../../../reductions/constants.js";
import { type Constants, type Proposal, problemName } from "../../../reductions/define.js";
import type { UserProblem } from "../../../reductions/user-problem.js";
import { InputError, notOneOf } from "../../core/errors.js";
import { range } from "../../core/lists.js";
import { type Problem, parseProblem } from "../../core/problems.js";
import { type Trait, traits } from "../../core/traits.js";
import { Failure } from "./failure.js";
import { copyOf, textOfData } from "./plain.js";

export type Side = "from" | "to";

/** What can be said of a reduction without running it. Plain data. */
export interface Outline {
  readonly name: string;
  readonly from: Problem | { readonly name: string };
  readonly to: Problem | { readonly name: string };
  readonly claims: readonly Trait[];
  readonly constants: readonly string[];
  readonly lift: boolean;
  readonly extract: boolean;
}

/** Past this many candidates, an instance of a user's problem is unknown. */
const MAX_CANDIDATES = 200_000;

/** All that is ever asked of a reduction. Arguments and results are plain data, so it may run in another process. */
const hooksOf = (proposal: Proposal) => {
  const problem = (side: Side) => proposal[side] as UserProblem;
  return {
    constants: (source: unknown, options: ConstantOptions) => constantsFor(proposal, source, options),
    build: (source: unknown, constants: Constants) => proposal.build(source, constants),
    lift: (source: unknown, witness: unknown, constants: Constants) =>
      proposal.lift?.(source, witness, constants),
    extract: (source: unknown, witness: unknown, constants: Constants) =>
      proposal.extract?.(source, witness, constants),
    pieces: (count: number) => range(count).map((position) => proposal.piece?.(position) ?? []),
    instances(size: number, most: number) {
      const found: unknown[] = [];
      for (const instance of problem("from").instances?.(size) ?? [])
        if (found.push(copyOf(instance)) === most) break;
      return found;
    },
    inspect: (side: Side, instance: unknown) => ({
      fault: problem(side).fault?.(instance),
      size: problem(side).size?.(instance) ?? textOfData(instance).length,
    }),
    isWitness: (side: Side, instance: unknown, witness: unknown) =>
      Boolean(problem(side).isWitness(instance, witness)),
    witnesses(side: Side, instance: unknown, most: number) {
      const found: unknown[] = [];
      let tried = 0;
      for (const candidate of problem(side).candidates(instance)) {
        if (++tried > MAX_CANDIDATES || found.length === most) return { found, complete: false };
        if (problem(side).isWitness(instance, candidate)) found.push(copyOf(candidate));
      }
      return { found, complete: true };
    },
  };
};

export type Hooks = ReturnType<typeof hooksOf>;

/** A reduction under test, wherever it runs. A call that goes wrong throws a Failure. */
export interface Candidate extends Outline {
  /** Its results are in the library's own types already. */
  readonly builtIn?: boolean;
  /** How many calls may be under way at once. Default 1. */
  readonly jobs?: number;
  /** The only k that its sources may have. */
  readonly k?: bigint;
  call<Name extends keyof Hooks>(
    name: Name,
    ...args: Parameters<Hooks[Name]>
  ): Promise<ReturnType<Hooks[Name]>>;
}

function sideOf(proposal: Proposal, side: Side): Outline[Side] {
  const problem = proposal[side];
  if (typeof problem === "string") return parseProblem(problem, side);
  const needed = ["candidates", "isWitness", ...(side === "from" ? (["instances"] as const) : [])] as const;
  const missing = needed.find((name) => typeof problem?.[name] !== "function");
  if (missing || typeof problem.name !== "string")
    throw new InputError(side, `expected a problem's name, or a problem that has ${missing ?? "a name"}`);
  return { name: problem.name };
}

export function parseTrait(text: string, place: string): Trait {
  if (Object.hasOwn(traits, text)) return text as Trait;
  throw notOneOf(place, Object.keys(traits), text);
}

export function outlineOf(proposal: Proposal): Outline {
  if (typeof proposal?.build !== "function")
    throw new InputError(
      "",
      "expected a reduction with from, to and build, as in: export default defineReduction({ ... })",
    );
  const [from, to] = [sideOf(proposal, "from"), sideOf(proposal, "to")];
  return {
    name: `${proposal.name ?? `${problemName(from)}:${problemName(to)}`}`,
    from,
    to,
    claims: (proposal.claims ?? []).map((claim) => parseTrait(claim, "claims")),
    constants: constantNames(proposal),
    lift: typeof proposal.lift === "function",
    extract: typeof proposal.extract === "function",
  };
}

/** What a hook calls, where that has another name in the user's code. */
const spokenNames: Partial<Record<keyof Hooks, string>> = {
  witnesses: "candidates or isWitness",
  inspect: "fault or size",
  pieces: "piece",
};

export const crashOf = (what: string, thrown: unknown): Failure =>
  new Failure(
    "crash",
    `${what} threw ${`${thrown instanceof Error ? thrown : textOfData(thrown)}`.slice(0, 500)}`,
    thrown,
  );

/** A reduction that runs in this process, where nothing can stop it. */
export function localCandidate(proposal: Proposal, builtIn = false): Candidate {
  const hooks = hooksOf(proposal);
  async function call(name: keyof Hooks, ...args: unknown[]) {
    try {
      return await (hooks[name] as (...args: unknown[]) => unknown)(...(builtIn ? args : args.map(copyOf)));
    } catch (error) {
      throw error instanceof Failure ? error : crashOf(spokenNames[name] ?? name, error);
    }
  }
  return { ...outlineOf(proposal), builtIn, call: call as Candidate["call"] };
}
