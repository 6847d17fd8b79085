import { graphProblems, type Problem, problems } from "../src/core/problems.js";
import { averagesToTree } from "./averages-to-tree.js";
import type { Reduction } from "./define.js";
import { halvesToSpider } from "./halves-to-spider.js";
import { pad } from "./pad.js";
import { partitionToHalves } from "./partition-to-halves.js";
import { partitionToHubs } from "./partition-to-hubs.js";
import { shuffle } from "./shuffle.js";
import { triplesToAverages } from "./triples-to-averages.js";
import { unitEdges } from "./unit-edges.js";
import { unitVertices } from "./unit-vertices.js";

export const reductions: readonly Reduction[] = [
  triplesToAverages,
  averagesToTree,
  halvesToSpider("ipp-mean"),
  halvesToSpider("ncp-mean"),
  ...graphProblems.map(partitionToHubs),
  partitionToHalves,
  ...graphProblems.map(pad),
  ...graphProblems.map(unitEdges),
  ...graphProblems.map(unitVertices),
  ...problems.map(shuffle),
];

export const reductionNamed = (name: string, from: Problem): Reduction | undefined =>
  reductions.find((reduction) => reduction.name === name && reduction.from === from);
