// The paper's eight problems. Its methods, checkers, families and gadgets are written for these lists.

export const numberProblems = ["partition", "equipartition", "three-partition", "subset-average"] as const;
export const graphProblems = ["ipp-max", "ipp-mean", "ncp-max", "ncp-mean"] as const;

export type NumberProblem = (typeof numberProblems)[number];
export type GraphProblem = (typeof graphProblems)[number];

/** The name of any problem, built in or a user's. */
export type Problem = string;

export const isGraphProblem = (problem: Problem): problem is GraphProblem =>
  (graphProblems as readonly Problem[]).includes(problem);

/** Whether the cost is the mean ratio of the parts, not the largest. */
export const isMean = (problem: GraphProblem): boolean => problem.endsWith("-mean");

/** Whether vertices may stay outside every part. */
export const allowsOutliers = (problem: GraphProblem): boolean => problem.startsWith("ipp-");
