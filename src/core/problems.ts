import { notOneOf } from "./errors.js";

export const numberProblems = ["partition", "equipartition", "three-partition", "subset-average"] as const;
export const graphProblems = ["ipp-max", "ipp-mean", "ncp-max", "ncp-mean"] as const;

export type NumberProblem = (typeof numberProblems)[number];
export type GraphProblem = (typeof graphProblems)[number];
export type Problem = NumberProblem | GraphProblem;

export const problemSummaries: Readonly<Record<Problem, string>> = {
  partition: "Do the numbers split into two sets of equal sum?",
  equipartition: "Do 2n numbers split into two sets of n with equal sum?",
  "three-partition": "Do 3m numbers split into m triples of equal sum?",
  "subset-average": "Do the numbers split into k groups with equal averages?",
  "ipp-max": "Are there k disjoint vertex sets whose largest cut/weight is within the bound?",
  "ipp-mean": "Are there k disjoint vertex sets whose mean cut/weight is within the bound?",
  "ncp-max": "Do the vertices split into k sets whose largest cut/weight is within the bound?",
  "ncp-mean": "Do the vertices split into k sets whose mean cut/weight is within the bound?",
};

export const problems: readonly Problem[] = [...numberProblems, ...graphProblems];

export const isGraphProblem = (problem: Problem): problem is GraphProblem =>
  (graphProblems as readonly Problem[]).includes(problem);

/** Whether the cost is the mean ratio of the parts, not the largest. */
export const isMean = (problem: GraphProblem): boolean => problem.endsWith("-mean");

/** Whether vertices may stay outside every part. */
export const allowsOutliers = (problem: GraphProblem): boolean => problem.startsWith("ipp-");

/** The count of numbers is a multiple of this. */
export const strideOf = (problem: Problem | undefined): number =>
  problem === "three-partition" ? 3 : problem === "equipartition" ? 2 : 1;

export function parseProblem(name: string, place: string): Problem {
  const problem = problems.find((known) => known === name.trim().toLowerCase());
  if (!problem) throw notOneOf(place, problems, name);
  return problem;
}
