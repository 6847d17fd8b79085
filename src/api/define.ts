import type Fraction from "fraction.js";
import {
  type Proposal as AnyProposal,
  type Maps,
  defineReduction as named,
} from "../../reductions/define.js";
import type { Formula } from "../core/formula.js";
import type { Graph } from "../core/graph.js";
import type { Valued } from "../core/kinds/valued.js";
import type { GraphProblem, NumberProblem } from "../core/problems.js";
import type { Program } from "../core/program.js";
import type { Triples } from "../core/triples.js";
import type { GraphWitness, NumberWitness } from "../core/witness.js";
import { type Outline, type Parameter, defineProblem as typed } from "../problems/define.js";
import type { TextbookInstances } from "./any.js";
import type { GraphInstance, NumberInstance, Problem, Proposal, UserProblem } from "./released.js";

// The functions that the built-in problems and reductions are written with, under the types that a user needs.

/** A problem of your own. It needs a `model` or `candidates`. A function may return a `Made` for a witness. */
export interface OwnProblem<Instance = unknown, Witness = unknown, Made = Witness> {
  readonly name: string;
  /** For `list`, reports and sheets. */
  readonly question?: string;
  isWitness(instance: Instance, witness: Witness): boolean;
  /** A program that has a solution exactly when there is a witness, and the witness that a solution stands for. */
  model?(instance: Instance): { program: Program; decode(values: readonly bigint[]): Made };
  /** Everything that could be a witness. If one is left out, a YES may pass for a NO. */
  candidates?(instance: Instance): Iterable<Made>;
  /** The instances of one size, from 1 up. A problem on plain JSON needs them to be a source. */
  instances?(size: number): Iterable<Instance>;
  /** Why this is no instance, or undefined if it is one. */
  fault?(instance: Instance): string | undefined;
  size?(instance: Instance): number;
}

interface Kinds {
  numbers: {
    data: { readonly numbers: readonly bigint[] };
    witness: NumberWitness;
    parts: NumberWitness["parts"];
  };
  triples: { data: Triples; witness: NumberWitness; parts: NumberWitness["parts"] };
  valued: { data: Valued; witness: NumberWitness; parts: NumberWitness["parts"] };
  formula: { data: Formula; witness: NumberWitness; parts: NumberWitness["parts"] };
  graph: { data: { readonly graph: Graph }; witness: GraphWitness; parts: readonly (readonly string[])[] };
}

type Parameters = Readonly<Record<string, Parameter>>;
type Values<P extends Parameters> = {
  readonly [Name in keyof P]: P[Name]["scale"] extends "fraction" ? Fraction : bigint;
};

/** A problem of your own on one of the built-in kinds of data. */
export interface KindProblem<Kind extends keyof Kinds, P extends Parameters>
  extends OwnProblem<
      Kinds[Kind]["data"] & Values<P> & { readonly problem?: string },
      Kinds[Kind]["witness"],
      Kinds[Kind]["witness"] | Kinds[Kind]["parts"] | { readonly parts: Kinds[Kind]["parts"] }
    >,
    Pick<Outline, "stride" | "weighted"> {
  readonly kind: Kind;
  readonly parameters?: P;
}

export const defineProblem = typed as unknown as {
  <Instance, Witness>(problem: UserProblem<Instance, Witness>): UserProblem<Instance, Witness>;
  <Kind extends keyof Kinds, const P extends Parameters = Record<never, never>>(
    problem: KindProblem<Kind, P>,
  ): KindProblem<Kind, P>;
  <Instance, Witness>(problem: OwnProblem<Instance, Witness>): OwnProblem<Instance, Witness>;
};

// With `unknown` here, the compiler would widen the problem name in what `build` returns to a string.
type Data = object | string | number | bigint;
// biome-ignore lint/suspicious/noExplicitAny: a problem that --with supplies is known by its name alone
type Unknown = any;

/** A reduction is always given, and must return, the parameter that could be left out to ask for an optimum. */
type Decision<I> = I & Required<Omit<I, "origin" | "recipe">>;

type InstanceOf<P> = P extends { isWitness(instance: infer I extends Data, witness: never): boolean }
  ? I
  : P extends GraphProblem
    ? GraphInstance
    : P extends NumberProblem
      ? NumberInstance
      : P extends keyof TextbookInstances
        ? Decision<TextbookInstances[P]>
        : Unknown;
type WitnessOf<P> = P extends { isWitness(instance: never, witness: infer W): boolean }
  ? W
  : P extends GraphProblem
    ? GraphWitness
    : P extends NumberProblem | keyof TextbookInstances
      ? InstanceOf<P> extends { graph: Graph }
        ? GraphWitness
        : NumberWitness
      : Unknown;

type Written<From, To, Name extends string> = { name?: string; from: From; to: To } & Maps<
  InstanceOf<From>,
  WitnessOf<From>,
  InstanceOf<To>,
  WitnessOf<To>,
  Name
>;

type End = string | OwnProblem<never, never, unknown> | OwnProblem;

export const defineReduction = named as unknown as {
  <From extends Problem | UserProblem, To extends Problem | UserProblem, Name extends string = never>(
    definition: Written<From, To, Name>,
  ): Proposal;
  <const From extends End, const To extends End, Name extends string = never>(
    definition: Written<From, To, Name>,
  ): AnyProposal;
};

export type { AnyProposal };
