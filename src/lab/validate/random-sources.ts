import { nudged } from "../../../generators/near-miss.js";
import { plant } from "../../../generators/planted.js";
import { fraction, max, min } from "../../core/exact.js";
import type { Graph } from "../../core/graph.js";
import type { NumberInstance } from "../../core/instance.js";
import { range } from "../../core/lists.js";
import { type NumberProblem, strideOf } from "../../core/problems.js";
import type { Random } from "../../core/random.js";

/** How large a random source may be. */
export interface Reach {
  /** From 0 to 1, as the run goes on. */
  readonly progress: number;
  readonly bits: number;
}

/** Small numbers balance by chance, and ones past 2^53 show up floats. Both come early in a run. */
const magnitudeFor = ({ bits }: Reach, random: Random) =>
  2n ** BigInt(Math.min(bits, [3, 4, 6, 10, bits][random.index(5)])) - 1n;

const sizeFor = ({ progress }: Reach, least: number, most: number, random: Random) =>
  least + random.index(1 + Math.min(most - least, 1 + Math.floor(progress * (most - least + 1))));

/** A planted YES, or else a near miss of one or independent numbers. The caller finds out the answer. */
export function randomNumbers(
  problem: NumberProblem,
  yes: boolean,
  reach: Reach,
  random: Random,
): NumberInstance {
  const stride = strideOf(problem);
  const size = stride * sizeFor(reach, stride === 1 ? 3 : 2, stride === 3 ? 3 : 8 / stride, random);
  const most = max(magnitudeFor(reach, random), 4n);
  const k = problem === "subset-average" ? random.between(2n, max(2n, BigInt(size >> 1))) : undefined;
  const { instance } = plant({ problem, size, most, k }, random);
  if (yes) return instance;
  if (random.index(3) > 0) return nudged(instance, random);
  return { ...instance, numbers: instance.numbers.map(() => random.between(1n, most)) };
}

/** Trees and denser graphs, at times with fractions, twins or isolated vertices. */
export function randomGraph(reach: Reach, random: Random): Graph {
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
