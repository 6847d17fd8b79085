import { unfold } from "../../../core/copies.js";
import { type Graph, vertexCount } from "../../../core/graph.js";
import { edgeCount, networkOf } from "../../../core/network.js";

const MAX_ROUNDS = 6;

/**
 * Colours each vertex by its weight and then, again and again, by its neighbours' colours. Equal counts of each
 * colour show two trees to be the same but for names, and so they do for two hubs with the same neighbours.
 */
function colourings(graphs: readonly Graph[]): string[] {
  const networks = graphs.map(networkOf);
  let colours = graphs.map(({ vertices }) => vertices.map(({ weight }) => weight.toFraction()));
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const names = new Map<string, string>();
    const nameOf = (look: string) =>
      names.get(look) ?? (names.set(look, `${names.size}`).get(look) as string);
    colours = colours.map((own, g) =>
      own.map((colour, v) => {
        const around = [...networks[g].links[v]].map(([u, weight]) => `${own[u]}:${weight}`);
        return nameOf(`${colour}|${around.sort()}`);
      }),
    );
  }
  return colours.map((own) => `${own.sort()}`);
}

/** How a graph differs from the right one, in more than order and names. */
export function graphDifference(given: Graph, wanted: Graph): string | undefined {
  const counts = [given, wanted].map((graph) => [vertexCount(graph), edgeCount(networkOf(graph))]);
  for (const [i, items] of ["vertices", "edges"].entries())
    if (counts[0][i] !== counts[1][i])
      return `it has ${counts[0][i]} ${items}, and the target has ${counts[1][i]}`;
  const both = [given, wanted].map((graph) => unfold(graph).graph);
  for (const [items, one] of [
    ["vertices", "vertex"],
    ["edges", "edge"],
  ] as const) {
    const [ours, theirs] = both.map((graph) => graph[items].map(({ weight }) => weight.toFraction()));
    const stray = ours.find(
      (weight) => ours.filter((w) => w === weight).length > theirs.filter((w) => w === weight).length,
    );
    if (stray) return `too many of its ${items} weigh ${stray}; check the ${one} weights`;
  }
  const [ours, theirs] = colourings(both);
  return ours === theirs ? undefined : "the weights are right, but the edges join the wrong vertices";
}
