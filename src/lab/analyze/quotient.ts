import type Fraction from "fraction.js";
import { unfold } from "../../core/copies.js";
import type { Edge, Graph, Vertex } from "../../core/graph.js";
import { complement, groupBy } from "../../core/lists.js";
import { networkOf, piecesOf } from "../../core/network.js";
import { partOf } from "../../core/parts.js";
import { byPosition, type GraphWitness } from "../../core/witness.js";

/** One connected piece of a part, or of the outliers. */
export interface QuotientVertex extends Vertex {
  /** The ids in the piece. An entry with copies is named once for each. */
  readonly members: readonly string[];
}

export interface Quotient extends Graph {
  readonly vertices: readonly QuotientVertex[];
}

const total = (items: readonly { weight: Fraction }[]) =>
  items.map(({ weight }) => weight).reduce((a, b) => a.add(b));

/** Contracts each connected piece of each part. Part 2's pieces are A2, or A2.1, A2.2 and so on; the outliers' are "out". */
export function quotientOf(folded: Graph, witness: GraphWitness): Quotient {
  const { graph, spread, gather } = unfold(folded);
  const network = networkOf(graph);
  const parts = byPosition(graph, spread(witness.parts)).map(({ take }) => [...take.keys()]);
  const sets = [...parts, complement(parts.flat(), graph.vertices.length)];
  const pieces = sets.flatMap((set, i) => {
    const name = i < parts.length ? `A${i + 1}` : "out";
    return piecesOf(network, set).map((piece, j, all) => ({
      id: all.length > 1 ? `${name}.${j + 1}` : name,
      piece,
    }));
  });
  const owned = gather(pieces.map(({ piece }) => partOf(piece.map((v) => graph.vertices[v].id))));
  const vertices = pieces.map(({ id, piece }, i) => ({
    id,
    weight: total(piece.map((v) => graph.vertices[v])),
    members: [...owned[i].take].flatMap(([member, count]) => Array<string>(Number(count)).fill(member)),
  }));

  const homes = new Map(pieces.flatMap(({ piece }, i) => piece.map((v) => [graph.vertices[v].id, i])));
  const crossing = graph.edges.flatMap(({ source, target, weight }): Edge[] => {
    const [a, b] = [source, target].map((id) => homes.get(id) as number).sort((x, y) => x - y);
    return a === b ? [] : [{ source: pieces[a].id, target: pieces[b].id, weight }];
  });
  const edges = groupBy(crossing, ({ source, target }) => `${source} ${target}`).map((parallel) => ({
    ...parallel[0],
    weight: total(parallel),
  }));
  return { vertices, edges };
}
