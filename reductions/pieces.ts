import { copiesOf } from "../src/core/graph.js";
import { type Instance, isGraphInstance } from "../src/core/instance.js";
import type { GraphWitness, NumberWitness } from "../src/core/witness.js";
import type { Link } from "./chain.js";

/** A number by its position, or a vertex entry by its id. */
export type Item = number | string;

export const itemsOf = (instance: Instance): Item[] =>
  isGraphInstance(instance) ? instance.graph.vertices.map(({ id }) => id) : [...instance.numbers.keys()];

/** What each item of a link's source becomes in its target. */
export function piecesAcross({ reduction, source, constants }: Link): Map<Item, readonly Item[]> {
  const { piece, lift } = reduction;
  if (piece) return new Map(itemsOf(source).map((item, position) => [item, piece(position)]));
  // A step within one problem lifts part by part, so each entry can be lifted as a part of its own.
  if (!isGraphInstance(source)) {
    const { parts } = lift(source, { parts: source.numbers.map((_, i) => [i]) }, constants) as NumberWitness;
    return new Map(parts.entries());
  }
  const { vertices } = source.graph;
  const entries = vertices.map((v) => ({ take: new Map([[v.id, copiesOf(v)]]), times: 1n }));
  const { parts } = lift(source, { parts: entries }, constants) as GraphWitness;
  return new Map(vertices.map(({ id }, i) => [id, [...parts[i].take.keys()]]));
}
