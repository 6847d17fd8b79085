import type { Graph } from "../src/core/graph.js";
import { type Instance, isGraphInstance } from "../src/core/instance.js";
import { range } from "../src/core/lists.js";
import { renameParts } from "../src/core/parts.js";
import type { Problem } from "../src/core/problems.js";
import { type Random, seeded } from "../src/core/random.js";
import type { GraphWitness, NumberWitness, Witness } from "../src/core/witness.js";
import type { Reduction } from "./define.js";

const nameOf = (position: number) => `n${position + 1}`;

/** The old position of each new one. It is the first thing drawn from the key's stream. */
const orderOf = (source: Instance, random: Random) =>
  random.shuffled(range(isGraphInstance(source) ? source.graph.vertices.length : source.numbers.length));

function shuffledGraph({ vertices, edges }: Graph, order: number[], random: Random): Graph {
  const names = new Map(order.map((old, position) => [vertices[old].id, nameOf(position)]));
  return {
    vertices: order.map((old, position) => ({ ...vertices[old], id: nameOf(position) })),
    edges: random.shuffled(edges).map(({ source, target, weight }) => {
      const [a, b] = random.shuffled([source, target]).map((id) => names.get(id) as string);
      return { source: a, target: b, weight };
    }),
  };
}

function carry(source: Instance, witness: Witness, key: bigint, forward: boolean): Witness {
  const order = orderOf(source, seeded(`${key}`));
  function mapping<T>(pairOf: (old: number, position: number) => [T, T]): (item: T) => T {
    const map = new Map(order.map(pairOf).map(([old, fresh]) => (forward ? [old, fresh] : [fresh, old])));
    return (item) => map.get(item) as T;
  }
  if (isGraphInstance(source)) {
    const rename = mapping((old, position) => [source.graph.vertices[old].id, nameOf(position)]);
    return { parts: renameParts((witness as GraphWitness).parts, rename) };
  }
  const move = mapping((old, position) => [old, position]);
  return { parts: (witness as NumberWitness).parts.map((part) => part.map(move)) };
}

/** The same instance in a random order and with new names, so that nothing shows how it was made. */
export const shuffle = (problem: Problem): Reduction => ({
  name: "shuffle",
  from: problem,
  to: problem,
  summary: "The same instance in a random order, with new ids",
  rules: ["Put the numbers, or the vertices and edges, in an order drawn from the key, and give new ids."],
  constants: { key: { tight: () => 1n } },
  build(source, { key }) {
    const random = seeded(`${key}`);
    const order = orderOf(source, random);
    const history = { origin: undefined, recipe: undefined };
    if (isGraphInstance(source))
      return { ...source, ...history, graph: shuffledGraph(source.graph, order, random) };
    return { ...source, ...history, numbers: order.map((old) => source.numbers[old]) };
  },
  lift: (source, witness, { key }) => carry(source, witness, key, true),
  extract: (source, witness, { key }) => carry(source, witness, key, false),
});
