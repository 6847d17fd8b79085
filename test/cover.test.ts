// The relaxation refutes nearly every small NO outright. These tests hold it back, to reach the case tables.
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { seeded } from "../src/core/random.js";
import { certify, reduce, solve, verify } from "../src/index.js";
import { check, graphInstance, justUnder, numberInstance } from "./support/arbitrary.js";
import { bruteAnswer, bruteOptimum } from "./support/brute.js";
import { expectValid, solved } from "./support/helpers.js";
import { nudged, plantedTriples, stirredTriples } from "./support/planted.js";

const held = vi.hoisted(() => ({ mode: "not" }));

vi.mock("../src/solvers/cover/relaxation.js", async (original) => {
  const { relax } = await original();
  return {
    relax: (cover, catalogue, state, budget) =>
      held.mode === "always" || (held.mode === "at the start" && state === cover.start)
        ? {}
        : relax(cover, catalogue, state, budget),
  };
});
vi.mock("../src/solvers/cover/search.js", async (original) => {
  const { searchCover } = await original();
  return { searchCover: (cover, budget) => searchCover(cover, budget, { plain: 0, guided: 1 }) };
});

const rejected = (claim) => expect(verify(claim).status).toBe("invalid");

describe.each(["not", "at the start", "always"])("with the relaxation held back %s", (mode) => {
  test.each([
    ["three-partition", "triple-search"],
    ["subset-average", "group-search"],
  ])("%s equals brute force, and no refutation holds for a YES", (problem, method) => {
    held.mode = mode;
    return check(
      fc.asyncProperty(numberInstance(problem), async (instance) => {
        const claim = await solved(instance, { method });
        expect(claim.answer).toBe(bruteAnswer(instance));
        const near = nudged(instance, seeded(instance.numbers.join()));
        if (claim.refutation && bruteAnswer(near) === "yes") rejected({ ...claim, instance: near });
      }),
      120,
    );
  });

  test("so does ncp-max", () => {
    held.mode = mode;
    return check(
      fc.asyncProperty(graphInstance(7, fc.constant("ncp-max")), async (instance) => {
        const bound = bruteOptimum(instance);
        expect((await solved({ ...instance, bound }, { method: "few-merges" })).answer).toBe("yes");
        if (bound.n === 0n) return;
        const claim = await solved({ ...instance, bound: justUnder(bound) }, { method: "few-merges" });
        expect(claim.answer).toBe("no");
        rejected({ ...claim, instance: { ...instance, bound } });
      }),
      120,
    );
  });
});

test.each(["at the start", "always"])(
  "a table with any case missing or altered is rejected (%s)",
  async (mode) => {
    held.mode = mode;
    const random = seeded("cases");
    const seen = new Set();
    for (let round = 0; round < 25; round++) {
      const { stages } = await certify(stirredTriples(5, 120n, random), { to: "ncp-max", ilp: false });
      for (const stage of stages.filter(({ refutation }) => refutation?.cases)) {
        const { cases, kind } = stage.refutation;
        const having = (others) => ({ ...stage, refutation: { ...stage.refutation, cases: others } });
        for (const [i, { weights }] of cases.entries()) {
          expect(verify(having(cases.toSpliced(i, 1))).reason).toMatch(/no case covers/);
          if (weights) rejected(having(cases.with(i, { ...cases[i], weights: weights.replaceAll("-", "") })));
          if (i > 0) seen.add(`${kind} ${weights ? "weights" : "pivot"}`);
        }
      }
    }
    const proof = mode === "always" ? "pivot" : "weights";
    expect([...seen]).toEqual(
      expect.arrayContaining(["triple", "group", "merge"].map((kind) => `${kind}-cases ${proof}`)),
    );
  },
);

describe("item weights", () => {
  test("refute a random NO of 20 triples, and fail when one is lowered or one is missing", async () => {
    held.mode = "not";
    const claim = await solve(stirredTriples(20, 1000n, seeded(1)));
    expect(expectValid(claim).strength).toBe("short");
    const weights = claim.refutation.weights.split(" ");
    for (const altered of [weights.slice(1), ...weights.map((_, c) => weights.with(c, "-9999999"))])
      rejected({ ...claim, refutation: { ...claim.refutation, weights: altered.join(" ") } });
  });
});

test("the relaxation leads to 100 triples, and to the tree of 30", async () => {
  held.mode = "not";
  expect((await solved(plantedTriples(100, 1000n, seeded(0)))).answer).toBe("yes");
  expect((await solved(reduce(plantedTriples(30, 400n, seeded(0)), { to: "ncp-max" }))).answer).toBe("yes");
});
