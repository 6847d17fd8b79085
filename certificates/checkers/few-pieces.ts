import { sum } from "../../src/core/exact.js";
import { componentCount } from "../../src/core/network.js";
import type { GraphQuestion } from "../../src/core/question.js";
import { insist } from "../rejection.js";

/** Each part needs a vertex, and at cost 0 a whole component. */
export function checkFewPieces({ network, k, bound }: GraphQuestion): void {
  const pieces = bound.n === 0n ? componentCount(network) : sum(network.copies);
  insist(pieces < k, `there are ${pieces} pieces for ${k} parts`);
}
