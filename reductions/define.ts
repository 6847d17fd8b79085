import type { GraphInstance, Instance, NumberInstance } from "../src/core/instance.js";
import type { GraphProblem, Problem } from "../src/core/problems.js";
import type { Trait } from "../src/core/traits.js";
import type { GraphWitness, NumberWitness, Witness } from "../src/core/witness.js";
import type { UserProblem } from "./user-problem.js";

// With `unknown` here, the compiler would widen the problem name in what `build` returns to a string.
type Data = object | string | number | bigint;

type InstanceOf<P> =
  P extends UserProblem<infer I extends Data, unknown>
    ? I
    : P extends GraphProblem
      ? GraphInstance
      : NumberInstance;
type WitnessOf<P> =
  P extends UserProblem<unknown, infer W> ? W : P extends GraphProblem ? GraphWitness : NumberWitness;

export type Constants<Name extends string = string> = Readonly<Record<Name, bigint>>;

/** A number that the paper calls "sufficiently large". `earlier` holds the constants listed before it. */
export interface Constant<Source, Name extends string> {
  /** The proved range is this value and all above it. */
  tight(source: Source, earlier: Constants<Name>): bigint;
  /** Default: the tight value. */
  paper?(source: Source, earlier: Constants<Name>): bigint;
}

/** The vertices and edges of a graph with every copy counted, and the entries that list them. */
export interface Size {
  readonly vertices: bigint;
  readonly edges: bigint;
  readonly entries: bigint;
}

interface Maps<Source, SourceWitness, Target, TargetWitness, Name extends string> {
  readonly summary?: string;
  /** The construction in words, for reports, sheets and the manual. */
  readonly rules?: readonly string[];
  /** Why the answer is kept, for a student. */
  readonly idea?: string;
  /** What the theorem says of every target. `validate` checks it. */
  readonly claims?: readonly Trait[];
  readonly constants?: Readonly<Record<Name, Constant<Source, NoInfer<Name>>>>;
  /** The values of the letters in `rules` that are not constants. */
  letters?(source: Source, constants: Constants<NoInfer<Name>>): Constants;
  /** The positions or ids that the number at `position` becomes, the main one first. */
  piece?(position: number): readonly (number | string)[];
  /** The target's size, for a reduction whose target can be too large to build. */
  size?(source: Source, constants: Constants<NoInfer<Name>>): Size;
  build(source: Source, constants: Constants<NoInfer<Name>>): Target;
  /** From a valid witness of the source to one of the target. */
  lift?(source: Source, witness: SourceWitness, constants: Constants<NoInfer<Name>>): TargetWitness;
  /** From any valid witness of the target to one of the source, when the constants are in the proved range. */
  extract?(source: Source, witness: TargetWitness, constants: Constants<NoInfer<Name>>): SourceWitness;
}

type Definition<From, To, Name extends string> = { name?: string; from: From; to: To } & Maps<
  InstanceOf<From>,
  WitnessOf<From>,
  InstanceOf<To>,
  WitnessOf<To>,
  Name
>;

/** A reduction that `validate` can test. */
export interface Proposal extends Maps<unknown, unknown, unknown, unknown, string> {
  readonly name: string;
  readonly from: Problem | UserProblem;
  readonly to: Problem | UserProblem;
}

type Complete<T> = T & Required<Pick<T, ("summary" | "rules" | "lift" | "extract") & keyof T>>;

/** A reduction that can be a step of a chain. */
export type Reduction = Complete<Maps<Instance, Witness, Instance, Witness, string>> & {
  readonly name: string;
  readonly from: Problem;
  readonly to: Problem;
};

export const problemName = (problem: Problem | { readonly name: string }): string =>
  typeof problem === "string" ? problem : problem?.name;

const named = <T extends Omit<Proposal, "name">>(definition: T) => ({
  name: `${problemName(definition.from)}:${problemName(definition.to)}`,
  ...definition,
});

/** Types the maps by the two problems. The name is FROM:TO unless one is given. */
export const defineReduction: <From extends Problem, To extends Problem, Name extends string = never>(
  definition: Complete<Definition<From, To, Name>>,
) => Reduction = named;

/** The `defineReduction` that the package exports: it needs only `build`, and takes a user's own problems. */
export const defineProposal: <
  From extends Problem | UserProblem,
  To extends Problem | UserProblem,
  Name extends string = never,
>(
  definition: Definition<From, To, Name>,
) => Proposal = named;
