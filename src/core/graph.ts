import type Fraction from "fraction.js";
import { InputError, quote } from "./errors.js";
import { sum } from "./exact.js";

export interface Vertex {
  readonly id: string;
  readonly weight: Fraction;
  /** The entry stands for this many mutually non-adjacent twins. Default 1. */
  readonly copies?: bigint;
}

/** Joins every copy of `source` to every copy of `target`. */
export interface Edge {
  readonly source: string;
  readonly target: string;
  readonly weight: Fraction;
}

export interface Graph {
  readonly vertices: readonly Vertex[];
  readonly edges: readonly Edge[];
}

export const copiesOf = (vertex: Vertex): bigint => vertex.copies ?? 1n;

/** The number of vertices with every copy counted. */
export const vertexCount = (graph: Graph): bigint => sum(graph.vertices.map(copiesOf));

/** Where each id stands in `graph.vertices`. */
export const positionsOf = (graph: Graph): Map<string, number> =>
  new Map(graph.vertices.map(({ id }, position) => [id, position]));

function checkWeight(weight: Fraction, place: string): void {
  if (typeof weight?.n !== "bigint") throw new InputError(place, `expected a Fraction, got ${typeof weight}`);
  if (weight.s * weight.n <= 0n) {
    throw new InputError(place, `expected a positive weight, got ${weight.toFraction()}`);
  }
}

/** Throws an InputError unless the graph is simple and its weights are positive. */
export function checkGraph({ vertices, edges }: Graph): void {
  if (vertices.length === 0) throw new InputError("vertices", "expected at least one vertex, got none");
  const positions = new Map<string, number>();
  vertices.forEach((vertex, i) => {
    const first = positions.get(vertex.id);
    if (first !== undefined) {
      throw new InputError(`vertices[${i}].id`, `${quote(vertex.id)} is also the id of vertices[${first}]`);
    }
    positions.set(vertex.id, i);
    checkWeight(vertex.weight, `vertices[${i}].weight`);
    if (typeof copiesOf(vertex) !== "bigint" || copiesOf(vertex) < 1n) {
      throw new InputError(`vertices[${i}].copies`, `expected a positive integer, got ${vertex.copies}`);
    }
  });
  const joined = new Map<number, number>();
  edges.forEach((edge, i) => {
    const [a, b] = (["source", "target"] as const).map((end) => {
      const position = positions.get(edge[end]);
      if (position === undefined)
        throw new InputError(`edges[${i}].${end}`, `unknown vertex ${quote(edge[end])}`);
      return position;
    });
    if (a === b)
      throw new InputError(`edges[${i}]`, `a loop at ${quote(edge.source)}; an edge joins two entries`);
    const pair = Math.min(a, b) * vertices.length + Math.max(a, b);
    if (joined.has(pair)) {
      throw new InputError(
        `edges[${i}]`,
        `repeats edges[${joined.get(pair)}]; give one edge their total weight`,
      );
    }
    joined.set(pair, i);
    checkWeight(edge.weight, `edges[${i}].weight`);
  });
}
