import type Fraction from "fraction.js";
import { InputError, within } from "./errors.js";
import { checkGraph, copiesOf, type Graph, isGrounded, vertexCount } from "./graph.js";
import {
  allowsOutliers,
  type GraphProblem,
  isGraphProblem,
  type NumberProblem,
  problems,
} from "./problems.js";

/** One reduction as it was applied. */
export interface Step {
  readonly reduction: string;
  readonly constants: Readonly<Record<string, bigint>>;
  /** Whether every constant is in its proved range. For readers: `verify` works it out again. */
  readonly proved?: boolean;
}

/** How a reduced instance was made. No solver or checker reads it. */
export interface Origin {
  readonly source: Instance;
  readonly steps: readonly Step[];
}

/** How a generated instance can be made again. No solver or checker reads it. */
export interface Recipe {
  readonly family: string;
  readonly seed: string;
  readonly parameters: Readonly<Record<string, string>>;
}

export interface NumberInstance {
  readonly problem: NumberProblem;
  readonly numbers: readonly bigint[];
  /** The number of groups. Only subset-average has it. */
  readonly k?: bigint;
  readonly origin?: Origin;
  readonly recipe?: Recipe;
}

export interface GraphInstance {
  readonly problem: GraphProblem;
  readonly graph: Graph;
  readonly k: bigint;
  /** Without a bound, the instance asks for the optimum. */
  readonly bound?: Fraction;
  readonly origin?: Origin;
  readonly recipe?: Recipe;
}

export type Instance = NumberInstance | GraphInstance;

export const isGraphInstance = (instance: Instance): instance is GraphInstance =>
  isGraphProblem(instance.problem);

/** The numbers, or the vertices with every copy counted. */
export const itemCount = (instance: Instance): bigint =>
  isGraphInstance(instance) ? vertexCount(instance.graph) : BigInt(instance.numbers.length);

/** How many parts a witness has. */
export function partCount({ problem, numbers, k }: NumberInstance): number {
  if (problem === "subset-average") return Number(k);
  return problem === "three-partition" ? numbers.length / 3 : 2;
}

function checkK(k: bigint | undefined, most: bigint, items: string): void {
  if (k === undefined) throw new InputError("k", "missing; give the number of parts");
  if (typeof k !== "bigint") throw new InputError("k", `expected a bigint, got ${typeof k}`);
  if (k < 1n || k > most)
    throw new InputError("k", `expected 1 to ${most}, the number of ${items}, got ${k}`);
}

function checkNumbers({ problem, numbers, k }: NumberInstance): void {
  const count = numbers.length;
  if (count === 0) throw new InputError("numbers", "expected at least one number, got none");
  numbers.forEach((x, i) => {
    if (typeof x !== "bigint") throw new InputError(`numbers[${i}]`, `expected a bigint, got ${typeof x}`);
    if (x <= 0n) throw new InputError(`numbers[${i}]`, `expected a positive integer, got ${x}`);
  });
  if (problem === "equipartition" && count % 2 !== 0) {
    throw new InputError("numbers", `equipartition needs an even count of numbers, got ${count}`);
  }
  if (problem === "three-partition" && count % 3 !== 0) {
    throw new InputError("numbers", `three-partition needs a count divisible by 3, got ${count}`);
  }
  if (problem === "subset-average") checkK(k, BigInt(count), "numbers");
  else if (k !== undefined) throw new InputError("k", `${problem} takes no k`);
}

/** Throws an InputError that names the first field that breaks the problem's definition. */
export function checkInstance(instance: Instance): void {
  if (!problems.includes(instance.problem)) {
    throw new InputError("problem", `expected one of ${problems.join(", ")}; got ${instance.problem}`);
  }
  if (!isGraphInstance(instance)) {
    checkNumbers(instance);
    return;
  }
  const { graph, k, bound } = instance;
  within("graph", () => checkGraph(graph));
  const grounded = allowsOutliers(instance.problem) ? -1 : graph.vertices.findIndex(isGrounded);
  if (grounded >= 0) {
    throw new InputError(`graph.vertices[${grounded}].ground`, "only ipp-max and ipp-mean take ground flows");
  }
  checkK(k, vertexCount(graph), "vertices");
  if (bound === undefined) return;
  if (typeof bound.n !== "bigint") throw new InputError("bound", `expected a Fraction, got ${typeof bound}`);
  if (bound.s * bound.n < 0n) throw new InputError("bound", `expected 0 or more, got ${bound.toFraction()}`);
}

/** Everything that defines an instance, as labelled text in a fixed order. `origin` is no part of it. */
export function* fieldsOf(instance: Instance): Generator<[place: string, value: string]> {
  yield ["problem", instance.problem];
  yield ["k", `${instance.k}`];
  if (!isGraphInstance(instance)) {
    yield ["the count of numbers", `${instance.numbers.length}`];
    for (const [i, x] of instance.numbers.entries()) yield [`numbers[${i}]`, `${x}`];
    return;
  }
  const { vertices, edges } = instance.graph;
  yield ["bound", instance.bound?.toFraction() ?? "none"];
  yield ["the count of vertex entries", `${vertices.length}`];
  yield ["the count of edge entries", `${edges.length}`];
  for (const [i, vertex] of vertices.entries()) {
    yield [`vertices[${i}].id`, JSON.stringify(vertex.id)];
    yield [`vertices[${i}].weight`, vertex.weight.toFraction()];
    yield [`vertices[${i}].copies`, `${copiesOf(vertex)}`];
    yield [`vertices[${i}].ground`, vertex.ground?.toFraction() ?? "0"];
  }
  for (const [i, { source, target, weight }] of edges.entries()) {
    yield [`edges[${i}]`, JSON.stringify([source, target])];
    yield [`edges[${i}].weight`, weight.toFraction()];
  }
}
