import type Fraction from "fraction.js";
import type { SolveCertificate } from "../../../certificates/evidence.js";
import { InputError } from "../../core/errors.js";
import { fraction } from "../../core/exact.js";
import { type Graph, vertexCount } from "../../core/graph.js";
import type { GraphInstance } from "../../core/instance.js";
import { range } from "../../core/lists.js";
import { componentCount, networkOf } from "../../core/network.js";
import { shapeOf } from "../../core/question.js";
import { byPosition, type GraphWitness } from "../../core/witness.js";
import { checkInstance } from "../../problems/check.js";
import { budgetFor, type Effort, type EffortOptions, effortOf } from "../effort.js";
import { solveExactly } from "../solve.js";
import { findOutliers } from "./outliers.js";
import { type Quotient, quotientOf } from "./quotient.js";

export interface AnalyzeOptions extends Pick<EffortOptions, "memoryLimit" | "onProgress"> {
  /** One k, or the first and last of a range. Default: 2 to the number of vertices. */
  readonly k?: bigint | readonly [bigint, bigint];
  /** Seconds for each optimum, and for each search for outliers. Default 60. */
  readonly timeLimit?: number;
}

export interface Optimum extends SolveCertificate {
  /** The quotient graph of the witness. Absent if the optimum is unknown, or past 100,000 vertices. */
  readonly quotient?: Quotient;
}

/** The two optima of one cost, max or mean, for one k. A field is absent when it needs an optimum that is unknown. */
export interface Comparison {
  readonly ipp: Optimum;
  readonly ncp: Optimum;
  /** Whether the two are equal. */
  readonly geometric?: boolean;
  /** ipp ≤ ncp < factor · ipp, or ipp = ncp when the factor is 1. Absent unless the graph is connected. */
  readonly theorem1?: { readonly factor: Fraction; readonly holds: boolean };
  /** The ids that some best subpartition leaves out. */
  readonly outliers?: readonly string[];
  /** The ids for which that is not known. */
  readonly undecided?: readonly string[];
}

export interface Analysis {
  readonly vertices: bigint;
  readonly connected: boolean;
  readonly rows: readonly { readonly k: bigint; readonly max: Comparison; readonly mean: Comparison }[];
  /** k-geometric for every k from 2 up. Absent when the rows do not settle it. */
  readonly supergeometric: { readonly max?: boolean; readonly mean?: boolean };
}

const MAX_QUOTIENT = 100_000n;
const MAX_ROWS = 1000n;

function optimumOf(instance: GraphInstance, effort: Effort): Optimum {
  const claim = solveExactly(instance, budgetFor(effort));
  if (!claim.value || vertexCount(instance.graph) > MAX_QUOTIENT) return claim;
  return { ...claim, quotient: quotientOf(instance.graph, claim.witness as GraphWitness) };
}

function theorem1(cost: "max" | "mean", k: bigint, ipp: Fraction, ncp: Fraction): Comparison["theorem1"] {
  if (k <= 2n) return { factor: fraction(1n), holds: ipp.equals(ncp) };
  const factor = cost === "max" ? fraction(k - 1n) : fraction(2n * (k - 1n), k);
  return { factor, holds: ipp.lte(ncp) && ncp.lt(ipp.mul(factor)) };
}

function compare(
  cost: "max" | "mean",
  graph: Graph,
  k: bigint,
  connected: boolean,
  effort: Effort,
): Comparison {
  const instance: GraphInstance = { problem: `ipp-${cost}`, graph, k };
  const [ipp, ncp] = [instance, { ...instance, problem: `ncp-${cost}` } as const].map((one) =>
    optimumOf(one, effort),
  );
  if (!ipp.value) return { ipp, ncp };
  const best = byPosition(graph, (ipp.witness as GraphWitness).parts);
  const { found, open } = findOutliers(shapeOf(instance), ipp.value, best, budgetFor(effort));
  const [outliers, undecided] = [found, open].map((vertices) => vertices.map((v) => graph.vertices[v].id));
  return {
    ipp,
    ncp,
    geometric: ncp.value?.equals(ipp.value),
    theorem1: connected && ncp.value ? theorem1(cost, k, ipp.value, ncp.value) : undefined,
    outliers,
    undecided,
  };
}

/** The four optima of a graph for each k, and what the paper says of them. */
export function analyze(graph: Graph, options: AnalyzeOptions = {}): Analysis {
  const effort = effortOf(options);
  const vertices = vertexCount(graph);
  const { k = [vertices > 1n ? 2n : 1n, vertices] } = options;
  const [first, last] = Array.isArray(k) ? k : [k, k];
  for (const end of [first, last]) checkInstance({ problem: "ncp-max", graph, k: end });
  if (last < first || last - first >= MAX_ROWS) {
    throw new InputError(
      "k",
      `expected a rising range of at most ${MAX_ROWS} values, got ${first} to ${last}`,
    );
  }
  const connected = componentCount(networkOf(graph)) === 1n;
  const rows = range(Number(last - first) + 1).map((i) => {
    const k = first + BigInt(i);
    return {
      k,
      max: compare("max", graph, k, connected, effort),
      mean: compare("mean", graph, k, connected, effort),
    };
  });
  function supergeometric(cost: "max" | "mean"): boolean | undefined {
    if (rows.some((row) => row[cost].geometric === false)) return false;
    // Every graph is 2-geometric, and |V|-geometric.
    return (first <= 3n && last >= vertices - 1n && rows.every((row) => row[cost].geometric)) || undefined;
  }
  return {
    vertices,
    connected,
    rows,
    supergeometric: { max: supergeometric("max"), mean: supergeometric("mean") },
  };
}
