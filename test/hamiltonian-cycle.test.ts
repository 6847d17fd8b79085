import fc from "fast-check";
import { expect, test } from "vitest";
import { certify, draw, partOf, readInstance, verify } from "../src/index.js";
import { hamiltonianCycle } from "../src/problems/hamiltonian-cycle.js";
import { check } from "./support/arbitrary.js";
import { textbookInstance } from "./support/arbitrary-textbook.js";
import { bruteAnswer } from "./support/brute.js";
import { expectValid, solved } from "./support/helpers.js";

const graphOf = (edges, problem = "hamiltonian-cycle", k = undefined) =>
  readInstance(
    edges
      .split(" ")
      .map(([a, b]) => `${a} ${b}\n`)
      .join(""),
    { problem, k, format: "edgelist" },
  );

test.each([
  ["two triangles and a bridge", "ab bc ca cd de ef fd", "no"],
  ["the Petersen graph", "01 12 23 34 40 05 16 27 38 49 57 79 96 68 85", "no"],
  ["three twins beside three twins", "ax ay az bx by bz cx cy cz", "yes"],
  ["three twins beside four", "aw ax ay az bw bx by bz cw cx cy cz", "no"],
])("%s", async (_, edges, answer) => expect((await solved(graphOf(edges))).answer).toBe(answer));

test("equals brute force on graphs that have room for several cycles", () =>
  check(
    fc.asyncProperty(textbookInstance(hamiltonianCycle, 8), async (instance) => {
      expect((await solved(instance)).answer).toBe(bruteAnswer(instance));
    }),
    80,
  ));

test("the order of a witness counts", async () => {
  const certificate = await solved(graphOf("ab bc cd da"));
  expect(verify({ ...certificate, witness: { parts: [partOf([..."acbd"])] } }).reason).toMatch(
    /"a" and "c" are not joined/,
  );
});

test.each([
  [2n, "yes"],
  [1n, "no"],
])("a triangle with k = %d becomes three widgets, which are drawn", async (k, answer) => {
  const certificate = await certify(graphOf("ab bc ca", "vertex-cover", k), {
    to: "hamiltonian-cycle",
    ilp: false,
  });
  expect(expectValid(certificate).answer).toBe(answer);
  expect(certificate.stages[1].instance.graph.vertices).toHaveLength(36 + Number(k));
  expect(new Set(draw(certificate, { stage: 1 }).match(/>[abc] - [abc]</g)).size).toBe(3);
});
