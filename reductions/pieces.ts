import { copiesOf } from "../src/core/graph.js";
import type { Item } from "../src/core/kinds/kind.js";
import { itemsOf } from "../src/core/kinds/kinds.js";
import { range } from "../src/core/lists.js";
import type { GraphWitness, NumberWitness } from "../src/core/witness.js";
import type { Link } from "./chain.js";

/** Gives what an item of a link's source becomes in its target, as far as the reduction tells. */
export function piecesAcross({ reduction, source, constants }: Link): (item: Item) => readonly Item[] {
  const { piece, lift, from, to, own } = reduction;
  const positions = new Map(itemsOf(source).map((item, position) => [item, position]));
  const at = (pieces: (position: number) => readonly Item[]) => (item: Item) => {
    const position = positions.get(item);
    return position === undefined ? [] : pieces(position);
  };
  if (piece) return at((position) => piece(position, source));
  if (!lift || own || from !== to) return () => [];
  // A built-in step within one problem lifts part by part, so each item can be lifted as a part of its own.
  if (source.graph) {
    const entries = source.graph.vertices.map((v) => ({ take: new Map([[v.id, copiesOf(v)]]), times: 1n }));
    const { parts } = lift(source, { parts: entries }, constants) as GraphWitness;
    return at((position) => [...parts[position].take.keys()]);
  }
  // A witness of a formula counts its variables from 1.
  const [count, first] = source.numbers ? [source.numbers.length, 0] : [source.variables ?? 0, 1];
  const { parts } = lift(source, { parts: range(count).map((i) => [first + i]) }, constants) as NumberWitness;
  return at((position) => parts[position]?.map((i) => i - first) ?? []);
}
