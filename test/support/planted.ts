import { plant } from "../../generators/planted.js";
import { fittingTriples } from "../../generators/triples.js";
import { reduce } from "../../src/index.js";

export { nudged } from "../../generators/near-miss.js";

export const plantedHalves = (problem, size, most, random) => plant({ problem, size, most }, random).instance;

export const plantedTriples = (m, B, random) =>
  plant({ problem: "three-partition", size: 3 * m, most: B / 2n }, random).instance;

/** Every number fits a triple, and the answer may be either. */
export const stirredTriples = (m, B, random) => ({
  problem: "three-partition",
  numbers: fittingTriples(m, B, random),
});

export const disguised = (instance, random) => ({
  ...reduce(instance, { shuffle: random.between(1n, 2n ** 32n) }),
  origin: undefined,
});
