import { justUnder } from "../../../generators/at-optimum.js";
import type { Budget } from "../../core/budget.js";
import { vertexCount } from "../../core/graph.js";
import type { GraphInstance } from "../../core/instance.js";
import { range } from "../../core/lists.js";
import { isGraphProblem, type NumberProblem, type Problem } from "../../core/problems.js";
import { type Random, seeded } from "../../core/random.js";
import { solveExactly } from "../solve.js";
import type { Candidate } from "./hooks.js";
import { type Reach, randomGraph, randomNumbers } from "./random-sources.js";
import { allGraphs, allNumbers } from "./small-sources.js";
import type { Decided, Subject } from "./subject.js";

export interface SourceOptions {
  /** Every source with up to this many numbers or vertices is tried. Default 4, or 6 for triples and 3 for graphs. */
  readonly size?: number;
  /** The largest number or weight in those. Default 5, or 2 for graphs. */
  readonly max?: bigint;
  /** How many random YES sources follow, and as many NO. Default 200. */
  readonly cases?: number;
  /** The most bits of a number or weight in those. Default 64. */
  readonly bits?: number;
  /** Default 0. */
  readonly seed?: string | number;
}

export function sourceOptionsFor(from: Candidate["from"], given: SourceOptions): Required<SourceOptions> {
  const isGraph = typeof from === "string" && isGraphProblem(from);
  return {
    size: given.size ?? (isGraph ? 3 : from === "three-partition" ? 6 : 4),
    max: given.max ?? (isGraph ? 2n : 5n),
    cases: given.cases ?? 200,
    bits: given.bits ?? 64,
    seed: `${given.seed ?? 0}`,
  };
}

/** Some sources. They are made only if their turn falls to this shard. */
export type Turn = () => Promise<readonly { instance: unknown; decided?: Decided }[]>;

/** The graph with its bound at the optimum, and just under it. */
export function atTheEdge(open: GraphInstance, budget: Budget): GraphInstance[] {
  const { value } = solveExactly({ ...open, bound: undefined }, budget);
  const bounds = !value ? [] : value.n === 0n ? [value] : [value, justUnder(open, value)];
  return bounds.map((bound) => ({ ...open, bound }));
}

const MAX_DRAWS = 50;
/** Of a user's problem, for one size. */
const MAX_INSTANCES = 100_000;

export async function* turnsOf(
  candidate: Candidate,
  subject: Subject,
  { size, max, cases, bits, seed }: Required<SourceOptions>,
  budget: () => Budget,
): AsyncGenerator<Turn> {
  const { from } = candidate;
  const plain = (instances: unknown[]) => instances.map((instance) => ({ instance }));
  const bounded = (open: GraphInstance) => plain(atTheEdge(open, budget()));
  for (let count = 1; count <= size; count++) {
    if (typeof from !== "string") {
      for (const instance of await candidate.call("instances", count, MAX_INSTANCES))
        yield async () => [{ instance }];
    } else if (!isGraphProblem(from)) {
      for (const instance of allNumbers(from, count, max)) yield async () => [{ instance }];
    } else {
      const ks = range(count).map((i) => BigInt(i + 1));
      for (const graph of allGraphs(count, max))
        for (const k of ks.filter((k) => k === (candidate.k ?? k)))
          yield async () => bounded({ problem: from, graph, k });
    }
  }
  if (typeof from !== "string") return;

  async function numbers(answer: "yes" | "no", reach: Reach, random: Random) {
    for (let draws = 0; draws < MAX_DRAWS; draws++) {
      const instance = randomNumbers(from as NumberProblem, answer === "yes", reach, random);
      const decided = await subject.decide(instance);
      if (decided.answer === answer || decided.answer === "unknown") return [{ instance, decided }];
    }
    return [];
  }
  async function pair(problem: Problem, reach: Reach, random: Random) {
    if (!isGraphProblem(problem))
      return [...(await numbers("yes", reach, random)), ...(await numbers("no", reach, random))];
    for (let draws = 0; draws < MAX_DRAWS; draws++) {
      const graph = randomGraph(reach, random);
      const both = bounded({ problem, graph, k: candidate.k ?? random.between(2n, vertexCount(graph)) });
      if (both.length === 2) return both;
    }
    return [];
  }
  for (let i = 0; i < cases; i++)
    yield () => pair(from, { progress: i / cases, bits }, seeded(`${i} ${from} ${seed}`));
}
