import { componentCount, piecesOf, verticesOf } from "../../core/network.js";
import { mergeDown, type Part, partOf } from "../../core/parts.js";
import { graphProblems } from "../../core/problems.js";
import type { GraphQuestion } from "../../core/question.js";
import type { Method } from "../method.js";

export const components: Method<GraphQuestion> = {
  name: "components",
  summary: "Answers yes at cost 0 when the graph has k or more components",
  problems: graphProblems,
  obstacle: ({ network, k }) => (componentCount(network) < k ? "needs k or more components" : undefined),
  decide({ network, k }) {
    const parts = piecesOf(network, verticesOf(network)).map(
      (piece): Part<number> =>
        piece.length === 1
          ? partOf(piece, network.copies[piece[0]])
          : { take: new Map(piece.map((v) => [v, network.copies[v]])), times: 1n },
    );
    return { answer: "yes", solution: mergeDown(parts, k) };
  },
};
