import { sum } from "../../core/exact.js";
import { componentCount, piecesOf, verticesOf } from "../../core/network.js";
import { mergeDown, type Part, partOf } from "../../core/parts.js";
import { graphProblems } from "../../core/problems.js";
import type { GraphQuestion } from "../../core/question.js";
import type { Method } from "../method.js";

export const components: Method<GraphQuestion> = {
  name: "components",
  summary: "Counts components: k of them cost 0, and with fewer the cost is positive",
  problems: graphProblems,
  why: () => "counting the components settles it",
  obstacle: ({ network, k, bound }) =>
    bound.n === 0n || sum(network.copies) < k || componentCount(network) >= k
      ? undefined
      : "needs k or more components, or the bound 0",
  decide({ network, k }) {
    if (componentCount(network) < k)
      return { answer: "no", refutation: { kind: "few-pieces", strength: "short" } };
    const parts = piecesOf(network, verticesOf(network)).map(
      (piece): Part<number> =>
        piece.length === 1
          ? partOf(piece, network.copies[piece[0]])
          : { take: new Map(piece.map((v) => [v, network.copies[v]])), times: 1n },
    );
    return { answer: "yes", solution: mergeDown(parts, k) };
  },
};
