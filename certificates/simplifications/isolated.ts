import { fanOf, isolatedCount, restrict, verticesOf } from "../../src/core/network.js";
import { isMean } from "../../src/core/problems.js";
import type { GraphQuestion } from "../../src/core/question.js";

/**
 * Isolated vertices can be in no more parts than there are of them, so the other parts lie among the `kept`
 * vertices. Those need not cover them: an isolated vertex's part may hold the rest. So the smaller question is
 * one of ipp. Its NO holds for ncp too, and its YES may not.
 */
export function dropIsolated(
  question: GraphQuestion,
): { smaller: GraphQuestion; kept: number[] } | undefined {
  const { problem, network, k, bound } = question;
  const kept = verticesOf(network).filter((v) => fanOf(network, v) > 0);
  const others = k - isolatedCount(network);
  if (others === k || others < 1n || kept.length === 0) return undefined;
  const rest = { network: restrict(network, kept), k: others };
  const smaller: GraphQuestion = isMean(problem)
    ? { ...rest, problem: "ipp-mean", bound: { n: bound.n * k, d: bound.d * others } }
    : { ...rest, problem: "ipp-max", bound };
  return { smaller, kept };
}
