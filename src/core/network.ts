import { commonDenominator, sum } from "./exact.js";
import { copiesOf, type Graph, positionsOf } from "./graph.js";
import { range } from "./lists.js";

/**
 * A graph as solvers and checkers see it: no ids, and integer weights.
 * A vertex is a position in the graph's list, and stands for all its copies.
 */
export interface Network {
  readonly weights: readonly bigint[];
  readonly copies: readonly bigint[];
  /** For each vertex, the weight of the edge to each neighbour. */
  readonly links: readonly ReadonlyMap<number, bigint>[];
  /** For each vertex, the total weight of the edges at one copy. */
  readonly degrees: readonly bigint[];
}

export function makeNetwork(
  weights: Network["weights"],
  copies: Network["copies"],
  links: Network["links"],
): Network {
  const degrees = links.map((around) => sum([...around].map(([u, weight]) => weight * copies[u])));
  return { weights, copies, links, degrees };
}

/** Vertex and edge weights are scaled by one factor, so every ratio stays as it is. */
export function networkOf(graph: Graph): Network {
  const scale = commonDenominator([...graph.vertices, ...graph.edges].map(({ weight }) => weight));
  const scaled = ({ weight }: Graph["vertices" | "edges"][number]) => weight.n * (scale / weight.d);
  const positions = positionsOf(graph);
  const links = graph.vertices.map(() => new Map<number, bigint>());
  for (const edge of graph.edges) {
    const a = positions.get(edge.source) as number;
    const b = positions.get(edge.target) as number;
    links[a].set(b, scaled(edge));
    links[b].set(a, scaled(edge));
  }
  return makeNetwork(graph.vertices.map(scaled), graph.vertices.map(copiesOf), links);
}

export const verticesOf = (network: Network): number[] => range(network.weights.length);

export const totalWeight = ({ weights, copies }: Network): bigint =>
  sum(weights.map((weight, v) => weight * copies[v]));

/** The number of vertices that have an edge, with every copy counted. */
export const linkedCount = ({ copies, links }: Network): bigint =>
  sum(copies.filter((_, v) => links[v].size > 0));

export const isolatedCount = (network: Network): bigint => sum(network.copies) - linkedCount(network);

/** The number of edges with every copy counted. */
export const edgeCount = ({ copies, links }: Network): bigint =>
  sum(links.map((around, v) => copies[v] * sum([...around.keys()].map((u) => copies[u])))) / 2n;

/** A network with one copy of each vertex. */
export interface WrittenOut extends Network {
  /** The vertex of the original network that each vertex is a copy of. */
  readonly owners: readonly number[];
}

/** Gives each copy of the chosen vertices a position of its own. The caller makes sure they are few. */
export function writeOut(network: Network, chosen = verticesOf(network)): WrittenOut {
  const owners: number[] = [];
  const positions = new Map<number, number[]>();
  for (const v of chosen) {
    positions.set(
      v,
      range(Number(network.copies[v])).map(() => owners.push(v) - 1),
    );
  }
  const links = owners.map((v) => {
    const around = new Map<number, bigint>();
    for (const [u, weight] of network.links[v]) {
      for (const position of positions.get(u) ?? []) around.set(position, weight);
    }
    return around;
  });
  const weights = owners.map((v) => network.weights[v]);
  return { ...makeNetwork(weights, Array(owners.length).fill(1n), links), owners };
}

/** The connected pieces of the chosen vertices. The copies of a lone vertex count as one piece. */
export function piecesOf({ links }: Network, chosen: Iterable<number>): number[][] {
  const unseen = new Set(chosen);
  const pieces: number[][] = [];
  for (const start of unseen) {
    const piece = [start];
    unseen.delete(start);
    for (const v of piece) for (const u of links[v].keys()) if (unseen.delete(u)) piece.push(u);
    pieces.push(piece);
  }
  return pieces;
}

/** Each copy of an isolated vertex is a component of its own. */
export function componentCount(network: Network): bigint {
  const linked = verticesOf(network).filter((v) => network.links[v].size > 0);
  return BigInt(piecesOf(network, linked).length) + isolatedCount(network);
}

export const isForest = (network: Network): boolean =>
  edgeCount(network) + componentCount(network) === sum(network.copies);
