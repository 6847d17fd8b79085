import { kinds } from "../src/core/kinds/kinds.js";
import { graphProblems, type Problem } from "../src/core/problems.js";
import { problems } from "../src/problems/catalogue.js";
import type { Definition } from "../src/problems/define.js";
import { averagesToTree } from "./averages-to-tree.js";
import {
  cliqueToIndependentSet,
  coverToIndependentSet,
  independentSetToClique,
  independentSetToCover,
} from "./complements.js";
import { coverToCycle } from "./cover-to-cycle.js";
import type { Reduction } from "./define.js";
import { halvesToSpider } from "./halves-to-spider.js";
import { matchingToTriples } from "./matching-to-triples.js";
import { maxCutToPartners } from "./max-cut-to-partners.js";
import { naeToMaxCut } from "./nae-to-max-cut.js";
import { partitionToBins, partitionToKnapsack, triplesToBins } from "./packings.js";
import { pad } from "./pad.js";
import { partitionToHalves } from "./partition-to-halves.js";
import { partitionToHubs } from "./partition-to-hubs.js";
import { satToThreeSat } from "./sat-to-three-sat.js";
import { shuffle } from "./shuffle.js";
import { subsetSumToPartition } from "./subset-sum-to-partition.js";
import { threeSatToColouring } from "./three-sat-to-colouring.js";
import { threeSatToIndependentSet } from "./three-sat-to-independent-set.js";
import { threeSatToMatching } from "./three-sat-to-matching.js";
import { threeSatToNae } from "./three-sat-to-nae.js";
import { threeSatToSubsetSum } from "./three-sat-to-subset-sum.js";
import { triplesToAverages } from "./triples-to-averages.js";
import { unitEdges } from "./unit-edges.js";
import { unitPendants } from "./unit-pendants.js";
import { unitVertices } from "./unit-vertices.js";

/** Of two chains of one length, the one whose steps come first here is taken. So add a reduction after its rivals. */
export const reductions: readonly Reduction[] = [
  triplesToAverages,
  averagesToTree,
  halvesToSpider("ipp-mean"),
  halvesToSpider("ncp-mean"),
  ...graphProblems.map(partitionToHubs),
  partitionToHalves,
  satToThreeSat,
  threeSatToSubsetSum,
  subsetSumToPartition,
  threeSatToIndependentSet,
  independentSetToCover,
  coverToIndependentSet,
  independentSetToClique,
  cliqueToIndependentSet,
  threeSatToColouring,
  threeSatToMatching,
  matchingToTriples,
  threeSatToNae,
  naeToMaxCut,
  ...graphProblems.map(maxCutToPartners),
  partitionToKnapsack,
  partitionToBins,
  triplesToBins,
  coverToCycle,
  ...graphProblems.map(pad),
  ...graphProblems.map(unitEdges),
  ...graphProblems.map(unitVertices),
  ...graphProblems.map(unitPendants),
  ...problems.map(shuffle),
];

/** The problems and the reductions that names are looked up in. */
export interface Catalogue {
  readonly problems: readonly Definition[];
  readonly reductions: readonly Reduction[];
}

export const builtIns: Catalogue = { problems, reductions };

export interface CatalogueOption {
  /** Default: the built-in problems and reductions. */
  readonly catalogue?: Catalogue;
}

/**
 * Adds a user's problems and reductions. One that has the name of a built-in one takes its place, and the built-in
 * reductions of a problem go with it. The user's come first, so a chain prefers them where the length is the same.
 */
export function extended(own: Catalogue): Catalogue {
  const isTaken = (name: string) => own.problems.some((problem) => problem.name === name);
  const isKept = ({ name, from, to }: Reduction) =>
    !isTaken(from) &&
    !isTaken(to) &&
    !own.reductions.some((other) => other.name === name && other.from === from);
  return {
    problems: [...problems.filter(({ name }) => !isTaken(name)), ...own.problems],
    reductions: [
      ...own.reductions,
      ...reductions.filter(isKept),
      ...own.problems.filter(({ kind }) => kinds[kind].shuffled).map(shuffle),
    ],
  };
}

export const reductionNamed = (name: string, from: Problem, catalogue = builtIns): Reduction | undefined =>
  catalogue.reductions.find((reduction) => reduction.name === name && reduction.from === from);
