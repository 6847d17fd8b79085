import { type Forest, forestOf, isForest } from "../../../core/forest.js";
import type { GraphQuestion } from "../../../core/question.js";
import type { Method } from "../../method.js";
import { settleWith } from "../rounding.js";
import { findFates, partsOf } from "./pass.js";
import { fitsFloats, guessOptimum, quickFates } from "./quick-pass.js";

export const algorithm1: Method<GraphQuestion> = {
  name: "algorithm-1",
  summary:
    "The paper's linear pass over a forest: settles ipp-max, and ncp-max when that refutes it or rounds to it",
  problems: ["ipp-max", "ncp-max"],
  why: () => "the graph is a forest, and the cost is the largest ratio",
  takesGround: true,
  obstacle: ({ network }) => (isForest(network) ? undefined : "needs a forest"),
  guess: guessOptimum,
  decide(question, budget) {
    const forest = forestOf(question.network) as Forest;
    const fates = fitsFloats(question.network)
      ? quickFates(question, budget)
      : findFates(question, forest, budget);
    return fates
      ? settleWith(question, partsOf(question, forest, fates))
      : { answer: "no", refutation: { kind: "tree-pass", strength: "short" } };
  },
};
