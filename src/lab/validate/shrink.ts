import type { Budget } from "../../core/budget.js";
import { InputError } from "../../core/errors.js";
import { bitLength, fraction, min } from "../../core/exact.js";
import type { Graph } from "../../core/graph.js";
import {
  checkInstance,
  type GraphInstance,
  type Instance,
  isGraphInstance,
  type NumberInstance,
} from "../../core/instance.js";
import { range } from "../../core/lists.js";
import { strideOf } from "../../core/problems.js";
import { atTheEdge } from "./sources.js";
import { type Bench, runTrial, type Trial } from "./trial.js";

function* choices(count: number, size: number, from = 0): Generator<number[]> {
  if (size === 0) yield [];
  else
    for (let i = from; i < count; i++) for (const rest of choices(count, size - 1, i + 1)) yield [i, ...rest];
}

/** x, x/2, x/4 and so on: a few of them, and 1. */
const stepsDown = (x: bigint) =>
  new Set([0, 1, 2, 4, bitLength(x) - 1].map((shift) => x >> BigInt(shift)).filter((step) => step > 0n));

/** Moves that tend to keep the answer come first: fewer numbers, two merged, all lowered, and two lowered alike. */
function* smallerNumbers(instance: NumberInstance): Generator<NumberInstance> {
  const { problem, numbers, k } = instance;
  const count = numbers.length;
  const without = (dropped: number[], list = numbers) => list.filter((_, i) => !dropped.includes(i));
  for (const size of new Set([strideOf(problem), 2, 3])) {
    for (const dropped of choices(count, size)) {
      yield { ...instance, numbers: without(dropped) };
      if (k) yield { ...instance, numbers: without(dropped), k: k - 1n };
    }
  }
  for (const [a, b] of choices(count, 2))
    yield { ...instance, numbers: without([b], numbers.with(a, numbers[a] + numbers[b])) };
  if (k) yield { ...instance, k: k - 1n };
  yield { ...instance, numbers: numbers.map((x) => (x + 1n) / 2n) };
  for (const lowered of [range(count), ...choices(count, 2), ...choices(count, 1)])
    for (const step of stepsDown(lowered.map((i) => numbers[i]).reduce(min) - 1n))
      yield { ...instance, numbers: numbers.map((x, i) => (lowered.includes(i) ? x - step : x)) };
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

function isValid(instance: Instance): boolean {
  try {
    checkInstance(instance);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function* smaller(instance: Instance, keepsK: boolean, budget: () => Budget): Generator<Instance> {
  if (!isGraphInstance(instance)) {
    for (const next of smallerNumbers(instance))
      if (isValid(next) && `${next.numbers} ${next.k}` !== `${instance.numbers} ${instance.k}`) yield next;
    return;
  }
  const opens: GraphInstance[] = [...smallerGraphs(instance.graph)].map((graph) => ({ ...instance, graph }));
  if (!keepsK) opens.unshift({ ...instance, k: instance.k - 1n });
  for (const open of opens) if (isValid(open)) yield* atTheEdge(open, budget());
}

const MAX_TRIALS = 3000;
const MAX_SECONDS = 5;

/** A source that fails in the same way, and that no simple move makes smaller. Slow trials cut the search short. */
export async function shrink(bench: Bench, failed: Trial, budget: () => Budget): Promise<Trial> {
  const kind = failed.failure?.kind;
  if (typeof bench.candidate.from !== "string" || kind === "hang") return failed;
  const deadline = performance.now() + 1000 * MAX_SECONDS;
  let [best, left] = [failed, MAX_TRIALS];
  for (let before: Trial | undefined; before !== best; ) {
    before = best;
    for (const instance of smaller(best.instance as Instance, bench.candidate.k !== undefined, budget)) {
      if (left-- <= 0 || performance.now() > deadline) return best;
      const trial = await runTrial(bench, instance);
      if (trial.failure?.kind !== kind) continue;
      best = trial;
      break;
    }
  }
  return best;
}
