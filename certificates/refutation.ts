import type { Budget } from "../src/core/budget.js";
import { graphProblems, type Problem } from "../src/core/problems.js";
import type { GraphQuestion, NumberQuestion, Question } from "../src/core/question.js";
import { checkCases } from "./checkers/cases.js";
import { checkEnumeration } from "./checkers/enumeration.js";
import { groupRules } from "./checkers/group-cases.js";
import { mergeRules } from "./checkers/merge-cases.js";
import { checkIndivisible, checkSubsetSums } from "./checkers/sums.js";
import { checkSweep } from "./checkers/sweep.js";
import { checkTreeTables } from "./checkers/tree-tables.js";
import { tripleRules } from "./checkers/triple-cases.js";
import {
  type Argument,
  type ArgumentOf,
  argumentSchema,
  type Refutation,
  type Strength,
} from "./evidence.js";
import { insist, Rejection } from "./rejection.js";

/** The other two kinds say nothing of one question alone: see claim.ts and verify.ts. */
type DirectKind = Exclude<Argument["kind"], "zero-cost" | "transferred">;

interface Checker<A extends Argument> {
  readonly problems: readonly Problem[];
  readonly strength: Strength;
  check(question: Question, argument: A, budget: Budget): void;
}

const checkers: { readonly [Kind in DirectKind]: Checker<ArgumentOf<Kind>> } = {
  indivisible: {
    problems: ["partition", "equipartition", "three-partition"],
    strength: "short",
    check: checkIndivisible,
  },
  "subset-sums": {
    problems: ["partition", "equipartition"],
    strength: "replayed",
    check: (question: NumberQuestion, _, budget) => checkSubsetSums(question, budget),
  },
  "triple-cases": {
    problems: ["three-partition"],
    strength: "replayed",
    check: (question: NumberQuestion, { cases }, budget) => checkCases(tripleRules(question), cases, budget),
  },
  "group-cases": {
    problems: ["subset-average"],
    strength: "replayed",
    check: (question: NumberQuestion, { cases }, budget) =>
      checkCases(groupRules(question, budget), cases, budget),
  },
  "merge-cases": {
    problems: ["ncp-max"],
    strength: "replayed",
    check: (question: GraphQuestion, { classes, cases }, budget) =>
      checkCases(mergeRules(question, classes, budget), cases, budget),
  },
  sweep: { problems: graphProblems, strength: "replayed", check: checkSweep },
  "tree-tables": { problems: graphProblems, strength: "replayed", check: checkTreeTables },
  enumeration: {
    problems: graphProblems,
    strength: "replayed",
    check: (question: GraphQuestion, _, budget) => checkEnumeration(question, budget),
  },
};

/** A stored refutation may hold anything, so its shape is checked before any of it is used. */
export function argumentOf(refutation: Refutation | undefined): Argument {
  insist(refutation, "the refutation is missing");
  const parsed = argumentSchema.safeParse(refutation);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new Rejection(`${["refutation", ...path].join(".")}: ${message}`);
}

/** Returns the strength with which the argument shows the answer to be no, or throws a Rejection. */
export function checkArgument(question: Question, argument: Argument, budget: Budget): Strength {
  const { kind } = argument;
  insist(kind !== "zero-cost" && kind !== "transferred", `a ${kind} refutation shows nothing here`);
  const checker: Checker<Argument> = checkers[kind];
  insist(checker.problems.includes(question.problem), `${kind} refutes no ${question.problem} instance`);
  try {
    checker.check(question, argument, budget);
  } catch (error) {
    throw error instanceof Rejection
      ? new Rejection(`the ${kind} refutation fails: ${error.message}`)
      : error;
  }
  return checker.strength;
}
