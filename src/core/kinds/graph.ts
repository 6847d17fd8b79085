import { quote, within } from "../errors.js";
import { checkGraph, copiesOf, type Graph, positionsOf, vertexCount } from "../graph.js";
import { range } from "../lists.js";
import { renameParts } from "../parts.js";
import type { GraphWitness } from "../witness.js";
import type { Kind } from "./kind.js";

const nameOf = (position: number) => `n${position + 1}`;

/** A simple graph with positive weights. A witness names its vertices by id. */
export const graphKind: Kind<{ readonly graph: Graph }, GraphWitness> = {
  noun: "graphs",
  fields: ["graph"],
  check: ({ graph }) => within("graph", () => checkGraph(graph)),
  count: ({ graph }) => vertexCount(graph),
  items: ({ graph }) => graph.vertices.map(({ id }) => id),
  *facts({ graph: { vertices, edges } }) {
    yield ["the count of vertex entries", `${vertices.length}`];
    yield ["the count of edge entries", `${edges.length}`];
    for (const [i, vertex] of vertices.entries()) {
      yield [`vertices[${i}].id`, JSON.stringify(vertex.id)];
      yield [`vertices[${i}].weight`, vertex.weight.toFraction()];
      yield [
        `vertices[${i}].copies`,
        `${copiesOf(vertex)}${vertex.pendants ? `, with ${vertex.pendants} pendants each` : ""}`,
      ];
      yield [`vertices[${i}].ground`, vertex.ground?.toFraction() ?? "0"];
    }
    for (const [i, { source, target, weight }] of edges.entries()) {
      yield [`edges[${i}]`, JSON.stringify([source, target])];
      yield [`edges[${i}].weight`, weight.toFraction()];
    }
  },
  isPart: (part) => !Array.isArray(part),
  strayIn({ graph }, { parts }) {
    const positions = positionsOf(graph);
    for (const { take } of parts)
      for (const id of take.keys()) if (!positions.has(id)) return `unknown vertex ${quote(id)}`;
    return undefined;
  },
  shuffled({ graph: { vertices, edges } }, random) {
    const olds = random.shuffled(range(vertices.length));
    const names = new Map(olds.map((old, position) => [vertices[old].id, nameOf(position)]));
    const renamed = (map: Map<string, string>, { parts }: GraphWitness) => ({
      parts: renameParts(parts, (id) => map.get(id) as string),
    });
    const graph = {
      vertices: olds.map((old, position) => ({ ...vertices[old], id: nameOf(position) })),
      edges: random.shuffled(edges).map(({ source, target, weight }) => {
        const [a, b] = random.shuffled([source, target]).map((id) => names.get(id) as string);
        return { source: a, target: b, weight };
      }),
    };
    return {
      data: { graph },
      there: (witness) => renamed(names, witness),
      back: (witness) => renamed(new Map([...names].map(([old, fresh]) => [fresh, old])), witness),
    };
  },
};
