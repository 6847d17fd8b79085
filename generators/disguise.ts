import type { GraphInstance } from "../src/core/instance.js";
import type { Random } from "./random.js";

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
