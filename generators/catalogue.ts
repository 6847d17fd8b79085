import type { NumberProblem } from "../src/core/problems.js";
import { anyUniform } from "./any-problem.js";
import { graphFamilies } from "./at-optimum.js";
import type { Family } from "./family.js";
import { fromTriples } from "./from-triples.js";
import { modular } from "./modular.js";
import { nearMiss } from "./near-miss.js";
import { planted } from "./planted.js";
import { plantedCycle } from "./planted-cycle.js";
import { plantedFormula } from "./planted-formulas.js";
import { plantedColouring, plantedCut, plantedSet } from "./planted-graphs.js";
import { plantedBins, plantedKnapsack, plantedMatching, plantedSubset } from "./planted-subsets.js";
import { uniform } from "./uniform.js";

export const families: readonly Family[] = [
  uniform,
  planted,
  nearMiss,
  modular,
  fromTriples,
  ...graphFamilies,
  anyUniform,
  plantedFormula,
  plantedSubset,
  plantedKnapsack,
  plantedBins,
  plantedMatching,
  plantedSet,
  plantedColouring,
  plantedCut,
  plantedCycle,
];

export interface Preset {
  readonly family: string;
  readonly size: number;
  readonly bits?: number;
  readonly k?: bigint;
}

/** With longer numbers, cbc takes the total for infinite and says NO at once, which is right half the time. */
const halves = { family: "modular", size: 66 };

/** The hardest settings that were found: see docs/benchmarks.md. */
export const hardPresets: Readonly<Record<NumberProblem, Record<"yes" | "no", Preset>>> = {
  partition: { yes: halves, no: halves },
  equipartition: { yes: halves, no: halves },
  "three-partition": {
    yes: { family: "planted", size: 450, bits: 14 },
    no: { family: "near-miss", size: 90, bits: 10 },
  },
  "subset-average": {
    yes: { family: "planted", size: 60, k: 6n },
    no: { family: "uniform", size: 26, k: 4n },
  },
};
