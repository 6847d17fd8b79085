// Each place where the preprint cannot be followed to the letter, with the case that shows it: see docs/paper.md.
import { expect, test } from "vitest";
import { pathOf } from "../generators/graphs.js";
import { reductionNamed } from "../reductions/catalogue.js";
import { fraction } from "../src/core/exact.js";
import { seeded } from "../src/core/random.js";
import { reduce } from "../src/index.js";
import { costOf } from "../src/problems/check.js";
import { bruteAnswer, bruteOptimum } from "./support/brute.js";
import { fromJson, numbers, solved } from "./support/helpers.js";

const unitPath = (count) => pathOf(count, 1n, seeded(0));
const algorithm1 = { method: "algorithm-1" };

test("Algorithm 1 counts parts from 0: one edge has one set of ratio 1/2 or less, not two", async () => {
  const instance = { problem: "ipp-max", graph: unitPath(2), bound: fraction(1n, 2n) };
  expect((await solved({ ...instance, k: 1n }, algorithm1)).answer).toBe("yes");
  expect((await solved({ ...instance, k: 2n }, algorithm1)).answer).toBe("no");
});

test("Algorithm 1's sets meet the bound, and need not be optimal", async () => {
  const instance = { problem: "ipp-max", graph: unitPath(6), k: 2n };
  const { witness } = await solved({ ...instance, bound: fraction(1n) }, algorithm1);
  expect([costOf(instance, witness), bruteOptimum(instance)].map((cost) => cost.toFraction())).toEqual([
    "1",
    "1/3",
  ]);
});

test("Theorem 4 joins v0 to each u: joined to each v instead, the tree's answer is not the source's", () => {
  const answersFor = (values) => {
    const target = reduce(numbers("equipartition", values), { to: "ncp-mean" });
    const edges = target.graph.edges.map((e) =>
      e.source === "v0" ? { ...e, target: e.target.replace("u", "v") } : e,
    );
    return [target, { ...target, graph: { ...target.graph, edges } }].map(bruteAnswer);
  };
  expect(answersFor([1, 3])).toEqual(["no", "yes"]);
});

test("Theorem 4's N bounds the sum of the ratios: as a bound on their mean, a NO instance turns YES", () => {
  const target = reduce(numbers("equipartition", [1, 3]), { to: "ipp-mean" });
  expect(bruteAnswer(target)).toBe("no");
  expect(bruteAnswer({ ...target, bound: target.bound.mul(target.k) })).toBe("yes");
});

test("Theorem 6: padding a mean with its bound unchanged turns {1, 3} into a YES", () => {
  const source = numbers("partition", [1, 3]);
  const padded = reduce(source, { to: "ncp-mean", pad: 3n });
  expect(bruteAnswer(padded)).toBe("no");
  expect(bruteAnswer({ ...padded, bound: reduce(source, { to: "ncp-mean" }).bound })).toBe("yes");
});

test("Proposition 1's chi is too small for a mean, until it is multiplied by k", () => {
  const graph = { vertices: [{ id: "a" }, { id: "b" }], edges: [{ source: "a", target: "b", weight: 2 }] };
  const source = fromJson({ problem: "ncp-mean", k: 2, graph });
  const { build, constants } = reductionNamed("unit-vertices", "ncp-mean");
  const scaledOptimum = (chi) => bruteOptimum(build(source, { chi })).mul(chi).toFraction();
  expect(bruteOptimum(source).toFraction()).toBe("2");
  expect(scaledOptimum(2n)).toBe("4/3");
  expect(scaledOptimum(constants.chi.paper(source))).toBe("2");
});
