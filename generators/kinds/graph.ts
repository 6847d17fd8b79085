import { fraction, min } from "../../src/core/exact.js";
import type { Graph } from "../../src/core/graph.js";
import { range } from "../../src/core/lists.js";
import type { Random } from "../../src/core/random.js";
import { isIsoperimetric, type Outline } from "../../src/problems/define.js";
import { magnitudeFor, multisets, type Reach, type Sampler, sizeFor } from "./sampler.js";

function* words(length: number, letters: number): Generator<number[]> {
  if (length === 0) yield [];
  else
    for (const start of words(length - 1, letters)) for (const last of range(letters)) yield [...start, last];
}

const permutations = (count: number): number[][] =>
  count === 0
    ? [[]]
    : permutations(count - 1).flatMap((order) => range(count).map((at) => order.toSpliced(at, 0, count - 1)));

/** Every graph with `size` vertices and edge weights up to `most`, but for renamings. */
function* allGraphs(size: number, heaviestVertex: bigint, most: bigint): Generator<Graph> {
  const pairs = range(size).flatMap((b) => range(b).map((a) => [a, b]));
  const placeOf = (a: number, b: number): number => (a > b ? placeOf(b, a) : (b * (b - 1)) / 2 + a);
  const ids = range(size).map((v) => `v${v + 1}`);
  for (const weights of multisets(size, heaviestVertex)) {
    const renamings = permutations(size)
      .filter((order) => order.every((old, v) => weights[old] === weights[v]))
      .map((order) => pairs.map(([a, b]) => placeOf(order[a], order[b])));
    for (const word of words(pairs.length, Number(most) + 1)) {
      const comesEarlier = (places: number[]) =>
        (places.map((place, e) => word[place] - word[e]).find((step) => step !== 0) ?? 0) < 0;
      if (renamings.some(comesEarlier)) continue;
      yield {
        vertices: weights.map((weight, v) => ({ id: ids[v], weight: fraction(weight) })),
        edges: pairs.flatMap(([a, b], e) =>
          word[e] === 0 ? [] : { source: ids[a], target: ids[b], weight: fraction(BigInt(word[e])) },
        ),
      };
    }
  }
}

/** Trees and denser graphs, at times with fractions, twins or isolated vertices. */
function twinnedGraph(reach: Reach, random: Random): Graph {
  const most = magnitudeFor(reach, random);
  const [denominators, density] = [random.index(4) === 0 ? min(most, 3n) : 1n, random.index(3)];
  const weight = () => fraction(random.between(1n, most), random.between(1n, denominators));
  const ids = range(sizeFor(reach, 2, 5, random)).map((v) => `v${v + 1}`);
  const twinned = random.index(4 * ids.length);
  const edges = ids.flatMap((target, b) => {
    const parent = b > 0 && random.index(8) > 0 ? random.index(b) : -1;
    const joined = range(b).filter((a) => a === parent || random.index(4) < density);
    return joined.map((a) => ({ source: ids[a], target, weight: weight() }));
  });
  return {
    vertices: ids.map((id, v) => ({ id, weight: weight(), ...(v === twinned && { copies: 2n }) })),
    edges,
  };
}

/** Each pair of vertices is joined with the given chance. */
function plainGraph(
  size: number,
  [chances, outOf]: readonly [number, number],
  most: bigint,
  { weighted }: Outline,
  random: Random,
): Graph {
  const weight = (matters: unknown) => fraction(matters ? random.between(1n, most) : 1n);
  const ids = range(size).map((v) => `v${v + 1}`);
  const pairs = ids.flatMap((target, b) =>
    ids.slice(0, b).flatMap((source) => (random.index(outOf) < chances ? { source, target } : [])),
  );
  return {
    vertices: ids.map((id) => ({ id, weight: weight(weighted === true) })),
    edges: pairs.map((pair) => ({ ...pair, weight: weight(weighted) })),
  };
}

function* smallerGraphs({ vertices, edges }: Graph): Generator<Graph> {
  for (const [v, { id, copies = 1n }] of vertices.entries()) {
    const apart = edges.filter(({ source, target }) => source !== id && target !== id);
    yield { vertices: vertices.toSpliced(v, 1), edges: apart };
    if (copies > 1n) yield { vertices: vertices.with(v, { ...vertices[v], copies: copies - 1n }), edges };
  }
  for (const e of edges.keys()) yield { vertices, edges: edges.toSpliced(e, 1) };
  function* lighter<T extends Graph["edges" | "vertices"][number]>(items: readonly T[]): Generator<T[]> {
    for (const [i, { weight }] of items.entries())
      for (const whole of new Set([1n, weight.n / 2n, weight.n - 1n]))
        if (whole > 0n && !weight.equals(fraction(whole)))
          yield items.with(i, { ...items[i], weight: fraction(whole) });
  }
  for (const changed of lighter(vertices)) yield { vertices: changed, edges };
  for (const changed of lighter(edges)) yield { vertices, edges: changed };
}

export const graphSampler: Sampler<{ readonly graph: Graph }> = {
  usual: ({ weighted }) => ({ size: weighted ? 3 : 4, most: 2n }),
  *all(size, most, { weighted }) {
    for (const graph of allGraphs(size, weighted === true ? most : 1n, weighted ? most : 1n)) yield { graph };
  },
  few: (reach, random, problem) => ({
    // Only the paper's problems take twins.
    graph: isIsoperimetric(problem)
      ? twinnedGraph(reach, random)
      : plainGraph(
          sizeFor(reach, 3, 7, random),
          [1 + random.index(5), 6],
          magnitudeFor(reach, random),
          problem,
          random,
        ),
  }),
  /** Takes an edge away, or adds one. Which of the two loosens depends on the problem. */
  nudged({ graph: { vertices, edges } }, _, random) {
    const [source, target = source] = random.shuffled(vertices).map(({ id }) => id);
    const others = edges.filter(
      (edge) => ![source, target].every((id) => id === edge.source || id === edge.target),
    );
    const isNew = others.length === edges.length && source !== target;
    return {
      graph: { vertices, edges: isNew ? [...edges, { source, target, weight: fraction(1n) }] : others },
    };
  },
  *smaller(instance, problem) {
    const { k } = instance;
    if (k) yield { ...instance, k: k - 1n };
    for (const graph of smallerGraphs(instance.graph)) {
      yield { ...instance, graph };
      if (k && !isIsoperimetric(problem) && graph.vertices.length < instance.graph.vertices.length)
        yield { ...instance, graph, k: k - 1n };
    }
  },
  uniform(size, most, random, problem) {
    // The average degree of a sparse graph is about ln n + ln ln n, where it stops having loose ends.
    const chance = problem.sparse
      ? ([9 * size.toString(2).length + 4, 10 * size] as const)
      : ([1, 2] as const);
    return { graph: plainGraph(size, chance, most, problem, random) };
  },
  amounts: ({ graph }) => graph.edges.map(({ weight }) => weight.ceil().n),
};
