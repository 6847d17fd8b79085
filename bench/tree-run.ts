// One timed solve of a large tree, in a process of its own. Arguments: the family, the size, k, and a bound or none.

import { parseRational } from "../src/core/exact.js";
import { solve, verify } from "../src/index.js";
import { checkInstance } from "../src/problems/check.js";
import { treeOf } from "./trees.js";

const [family, size, k, bound] = process.argv.slice(2);
const instance = {
  problem: "ipp-max",
  graph: treeOf(family, Number(size)),
  k: BigInt(k),
  bound: bound ? parseRational(bound, "bound") : undefined,
} as const;
// What a reader does last.
checkInstance(instance);
globalThis.gc?.();

const start = performance.now();
const certificate = await solve(instance);
const seconds = (performance.now() - start) / 1000;
const { answer, stages } = verify(certificate);
console.log(JSON.stringify({ seconds, answer, value: stages[0]?.value }));
