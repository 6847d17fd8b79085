import type { GraphInstance, Instance, NumberInstance } from "../src/core/instance.js";
import type { GraphProblem, Problem } from "../src/core/problems.js";
import type { GraphWitness, NumberWitness, Witness } from "../src/core/witness.js";

type InstanceOf<P extends Problem> = P extends GraphProblem ? GraphInstance : NumberInstance;
type WitnessOf<P extends Problem> = P extends GraphProblem ? GraphWitness : NumberWitness;

export type Constants<Name extends string = string> = Readonly<Record<Name, bigint>>;

/** A number that the paper calls "sufficiently large". `earlier` holds the constants listed before it. */
export interface Constant<Source, Name extends string> {
  /** The proved range is this value and all above it. */
  tight(source: Source, earlier: Constants<Name>): bigint;
  paper(source: Source, earlier: Constants<Name>): bigint;
}

/** The vertices and edges of a graph with every copy counted, and the entries that list them. */
export interface Size {
  readonly vertices: bigint;
  readonly edges: bigint;
  readonly entries: bigint;
}

interface Maps<Source, SourceWitness, Target, TargetWitness, Name extends string> {
  readonly summary: string;
  readonly constants?: Readonly<Record<Name, Constant<Source, NoInfer<Name>>>>;
  /** The target's size, for a reduction whose target can be too large to build. */
  size?(source: Source, constants: Constants<NoInfer<Name>>): Size;
  build(source: Source, constants: Constants<NoInfer<Name>>): Target;
  /** From a valid witness of the source to one of the target. */
  lift(source: Source, witness: SourceWitness, constants: Constants<NoInfer<Name>>): TargetWitness;
  /** From any valid witness of the target to one of the source, when the constants are in the proved range. */
  extract(source: Source, witness: TargetWitness, constants: Constants<NoInfer<Name>>): SourceWitness;
}

export interface Reduction extends Maps<Instance, Witness, Instance, Witness, string> {
  readonly name: string;
  readonly from: Problem;
  readonly to: Problem;
}

/** Types the three maps by the two problems. The name is FROM:TO unless one is given. */
export function defineReduction<From extends Problem, To extends Problem, Name extends string = never>(
  definition: { name?: string; from: From; to: To } & Maps<
    InstanceOf<From>,
    WitnessOf<From>,
    InstanceOf<To>,
    WitnessOf<To>,
    Name
  >,
): Reduction {
  return { name: `${definition.from}:${definition.to}`, ...definition };
}
