import { copiesOf, type Graph } from "../src/core/graph.js";
import type { GraphInstance } from "../src/core/instance.js";
import { range } from "../src/core/lists.js";
import type { Random } from "./random.js";

/** The same graph with an entry for every copy. */
export function writtenOut({ vertices, edges }: Graph): Graph {
  const names = new Map(
    vertices.map((v, i) => [v.id, range(Number(copiesOf(v))).map((copy) => `${i}.${copy}`)]),
  );
  const namesOf = (id: string) => names.get(id) ?? [];
  return {
    vertices: vertices.flatMap(({ id, weight }) => namesOf(id).map((name) => ({ id: name, weight }))),
    edges: edges.flatMap((edge) =>
      namesOf(edge.source).flatMap((source) =>
        namesOf(edge.target).map((target) => ({ ...edge, source, target })),
      ),
    ),
  };
}

/** The same instance shuffled and renamed, with no origin. */
export function disguised({ problem, graph, k, bound }: GraphInstance, random: Random): GraphInstance {
  const order = random.shuffled(graph.vertices);
  const names = new Map(order.map(({ id }, i) => [id, `n${i}`]));
  const nameOf = (id: string) => names.get(id) as string;
  const edges = random.shuffled(graph.edges).map(({ source, target, weight }) => {
    const [a, b] = random.shuffled([source, target]);
    return { source: nameOf(a), target: nameOf(b), weight };
  });
  return { problem, graph: { vertices: order.map((v) => ({ ...v, id: nameOf(v.id) })), edges }, k, bound };
}
