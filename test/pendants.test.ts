// Pendants are solved as weight on their owner. That must give the answer of the graph in which they are listed.
import fc from "fast-check";
import { expect, test } from "vitest";
import { apply } from "../reductions/chain.js";
import { unitPendants } from "../reductions/unit-pendants.js";
import { unitVertices } from "../reductions/unit-vertices.js";
import { vertexCount } from "../src/core/graph.js";
import {
  analyze,
  certify,
  convert,
  fraction,
  readInstance,
  reduce,
  solve,
  verify,
  writeInstance,
} from "../src/index.js";
import { check, graphInstance } from "./support/arbitrary.js";
import { bruteAnswer, bruteOptimum } from "./support/brute.js";
import { expectValid, fromJson, numbers, solved } from "./support/helpers.js";

const one = fraction(1n);

/** A path on three vertices, with each pendant either counted or listed. */
function path(problem, k, counts, bound, isListed) {
  const ids = ["a", "b", "c"];
  const listed = isListed
    ? ids.flatMap((id, v) => Array.from({ length: counts[v] }, (_, i) => [id, `${id}${i}`]))
    : [];
  const vertices = [
    ...ids.map((id, v) => ({ id, weight: one, ...(!isListed && { pendants: BigInt(counts[v]) }) })),
    ...listed.map(([, id]) => ({ id, weight: one })),
  ];
  const edges = [["a", "b"], ["b", "c"], ...listed].map(([source, target]) => ({
    source,
    target,
    weight: one,
  }));
  return { problem, k, bound, graph: { vertices, edges } };
}

test.each(["ipp-max", "ncp-max", "ipp-mean", "ncp-mean"])(
  "%s with pendants equals brute force on the whole graph",
  async (problem) => {
    const answers = new Set();
    for (const counts of [
      [2, 0, 2],
      [1, 2, 1],
      [3, 0, 1],
      [2, 1, 2],
    ])
      for (const twelfths of problem.endsWith("max") ? [3n, 4n, 6n, 11n] : [3n, 4n, 5n]) {
        const [counted, listed] = [false, true].map((isListed) =>
          path(problem, 2n, counts, fraction(twelfths, 12n), isListed),
        );
        const { answer } = await solved(counted);
        expect(answer).toBe(bruteAnswer(listed));
        answers.add(answer);
      }
    expect(answers.size).toBe(2);
  },
);

test("unit-pendants gives as many vertices as unit-vertices, with its bound and the source's answer", () =>
  check(
    fc.asyncProperty(graphInstance(4), fc.constantFrom(9, 10), async (open, tenths) => {
      fc.pre(open.graph.vertices.every(({ ground }) => !ground));
      const source = { ...open, bound: bruteOptimum(open).mul(tenths, 10) };
      const [folded, listed] = [unitPendants, unitVertices].map(
        (step) => apply(step(source.problem), source, {}).target,
      );
      expect([vertexCount(folded.graph), folded.bound]).toEqual([vertexCount(listed.graph), listed.bound]);
      expect((await solved(readInstance(writeInstance(folded)))).answer).toBe(bruteAnswer(source));
    }),
    40,
  ));

test("--unweighted counts the leaves only where there are too many to list, and verify checks the counts", async () => {
  const [source, options] = [
    numbers("three-partition", [6, 7, 7, 6, 6, 8]),
    { to: "ncp-max", unweighted: true, ilp: false },
  ];
  expect(reduce(source, options).origin.steps.at(-1).reduction).toBe("unit-vertices");
  const certificate = await certify(source, { ...options, maxEntries: 100 });
  expect(certificate.steps.at(-1).reduction).toBe("unit-pendants");
  expectValid(certificate);
  const { graph } = certificate.stages.at(-1).instance;
  graph.vertices[0] = { ...graph.vertices[0], pendants: graph.vertices[0].pendants + 1n };
  expect(verify(certificate).reason).toMatch(/vertices\[0\]/);
});

test("whatever would let a pendant leave its owner, or would lose it, is refused", async () => {
  const instance = path("ncp-max", 2n, [2, 0, 2], fraction(1n, 2n), false);
  for (const changed of [{ bound: one }, { bound: undefined }, { problem: "ncp-mean" }, { k: 4n }])
    await expect(solve({ ...instance, ...changed })).rejects.toThrow(/pendants/);
  await expect(solve(instance, { epsilon: one })).rejects.toThrow(/pendants/);
  await expect(solve({ ...instance, problem: "clique", bound: undefined })).rejects.toThrow(/pendants/);
  expect(() => analyze(instance.graph, { k: [2n] })).toThrow(/pendants/);
  expect(() => reduce(instance, { pad: 3n })).toThrow(/pendants/);
  expect(() => [...convert(instance, "metis")]).toThrow(/pendants/);
  expect(() =>
    fromJson(JSON.parse(writeInstance(instance).replace('"pendants": "2"', '"pendants": "-2"'))),
  ).toThrow(/pendants/);
});
