import { type Forest, forestOf, isForest } from "../../../core/forest.js";
import type { GraphQuestion } from "../../../core/question.js";
import type { Method } from "../../method.js";
import { settleWith } from "../rounding.js";
import { guessOptimum } from "./guess.js";
import { findSets } from "./pass.js";

export const algorithm1: Method<GraphQuestion> = {
  name: "algorithm-1",
  summary:
    "The paper's linear pass over a forest: settles ipp-max, and ncp-max when that refutes it or rounds to it",
  problems: ["ipp-max", "ncp-max"],
  takesGround: true,
  obstacle: ({ network }) => (isForest(network) ? undefined : "needs a forest"),
  guess: (shape, budget) => guessOptimum(shape, forestOf(shape.network) as Forest, budget),
  decide(question, budget) {
    const sets = findSets(question, forestOf(question.network) as Forest, budget);
    return sets
      ? settleWith(question, sets)
      : { answer: "no", refutation: { kind: "tree-pass", strength: "short" } };
  },
};
