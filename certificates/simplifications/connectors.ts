import { complement } from "../../src/core/lists.js";
import { edgesOf, fanOf, type Link, makeNetwork } from "../../src/core/network.js";
import { ceilingOf, type GraphQuestion } from "../../src/core/question.js";

/** A connector has equal edges to two single vertices, and a ratio that is more than any part may have. */
export function asConnector(question: GraphQuestion, v: number): Link | undefined {
  const { weights, copies, edgeWeights, wiring } = question.network;
  if (fanOf(question.network, v) !== 2) return undefined;
  const arcs = [...wiring.arcs.subarray(wiring.first[v], wiring.first[v + 1])];
  const [a, b] = arcs.map((arc) => wiring.ends[arc]);
  const [edge, other] = arcs.map((arc) => edgeWeights[arc >> 1]);
  const { n, d } = ceilingOf(question);
  const fits = edge === other && copies[a] === 1n && copies[b] === 1n && 2n * edge * d > n * weights[v];
  return fits ? [a, b, edge] : undefined;
}

/**
 * Replaces each connector, of weight w and with edges e, by an edge of weight e − Rw/2, where R is the largest
 * ratio that a part may have. Each end gains w/2. A part that loses weight by this, w/2 or w, loses at least R
 * times as much cut, so no ratio of a solution rises: a NO to the smaller question holds for the given one.
 * Undefined unless all are connectors and no two are neighbours.
 */
export function bypassConnectors(
  question: GraphQuestion,
  connectors: readonly number[],
): { smaller: GraphQuestion; kept: number[] } | undefined {
  const { weights, copies } = question.network;
  const { n, d } = ceilingOf(question);
  const kept = complement(connectors, weights.length);
  if (connectors.length === 0 || kept.length + connectors.length !== weights.length) return undefined;
  const positions = new Map(kept.map((v, position) => [v, position]));
  // Every weight is multiplied by 2d, to stay whole.
  const heavier = kept.map((v) => 2n * d * weights[v]);
  const edges = new Map<number, Link>();
  function join(from: number, to: number, weight: bigint): number[] | undefined {
    const [a, b] = [positions.get(from), positions.get(to)];
    if (a === undefined || b === undefined) return undefined;
    const pair = Math.min(a, b) * kept.length + Math.max(a, b);
    edges.set(pair, [a, b, (edges.get(pair)?.[2] ?? 0n) + weight]);
    return [a, b];
  }
  for (const [a, b, weight] of edgesOf(question.network)) join(a, b, 2n * d * weight);
  for (const v of connectors) {
    const link = asConnector(question, v);
    const ends = link && join(link[0], link[1], copies[v] * (2n * d * link[2] - n * weights[v]));
    if (!ends) return undefined;
    for (const end of ends) heavier[end] += copies[v] * d * weights[v];
  }
  const network = makeNetwork({ weights: heavier, copies: kept.map((v) => copies[v]) }, [...edges.values()]);
  return { smaller: { ...question, network }, kept };
}
