import { fraction } from "../../core/exact.js";
import type { Graph } from "../../core/graph.js";
import type { NumberInstance } from "../../core/instance.js";
import { range } from "../../core/lists.js";
import { type NumberProblem, strideOf } from "../../core/problems.js";

/** Every rising list of `length` numbers from `least` to `most`. */
function* multisets(length: number, most: bigint, least = 1n): Generator<bigint[]> {
  if (length === 0) yield [];
  else
    for (let first = least; first <= most; first++)
      for (const rest of multisets(length - 1, most, first)) yield [first, ...rest];
}

/** Every instance with `size` numbers up to `most`, in one order each. */
export function* allNumbers(problem: NumberProblem, size: number, most: bigint): Generator<NumberInstance> {
  if (size % strideOf(problem) !== 0) return;
  for (const numbers of multisets(size, most)) {
    if (problem !== "subset-average") yield { problem, numbers };
    else for (let k = 1n; k <= size; k++) yield { problem, numbers, k };
  }
}

function* words(length: number, letters: number): Generator<number[]> {
  if (length === 0) yield [];
  else
    for (const start of words(length - 1, letters)) for (const last of range(letters)) yield [...start, last];
}

const permutations = (count: number): number[][] =>
  count === 0
    ? [[]]
    : permutations(count - 1).flatMap((order) => range(count).map((at) => order.toSpliced(at, 0, count - 1)));

/** Every graph with `size` vertices and weights up to `most`, but for renamings. */
export function* allGraphs(size: number, most: bigint): Generator<Graph> {
  const pairs = range(size).flatMap((b) => range(b).map((a) => [a, b]));
  const placeOf = (a: number, b: number): number => (a > b ? placeOf(b, a) : (b * (b - 1)) / 2 + a);
  const ids = range(size).map((v) => `v${v + 1}`);
  for (const weights of multisets(size, most)) {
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
