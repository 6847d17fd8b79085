import fc from "fast-check";
import loadGlpk from "glpk.js/node";
import { describe, expect, test } from "vitest";
import { graphProblems, numberProblems } from "../src/core/problems.js";
import { Program } from "../src/core/program.js";
import { questionOf } from "../src/core/question.js";
import { seeded } from "../src/core/random.js";
import { reduce, solve } from "../src/index.js";
import { compareOpinion } from "../src/lab/cross-check.js";
import { slotsModel } from "../src/problems/cuts/slots-model.js";
import { formOpinion } from "../src/solvers/ilp/opinion.js";
import { askIlp } from "../src/solvers/ilp/pool.js";
import { check, graphInstance, justUnder, numberInstance } from "./support/arbitrary.js";
import { bruteAnswer, bruteOptimum } from "./support/brute.js";
import { numbers, solved } from "./support/helpers.js";
import { plantedHalves } from "./support/planted.js";

const glpk = await loadGlpk();
const outcome = (instance, model = undefined) => formOpinion(glpk, questionOf(instance), 200, model).outcome;
const outcomeFor = { yes: "feasible", no: "infeasible" };

test.each(numberProblems)("the %s model equals brute force", (problem) => {
  check(
    fc.property(numberInstance(problem, { count: 7 }), (instance) => {
      expect(outcome(instance)).toBe(outcomeFor[bruteAnswer(instance)]);
    }),
    150,
  );
});

test.each([
  ...graphProblems.map((problem) => ({ problem, name: "set packing", size: 6 })),
  ...["ipp-max", "ncp-max"].map((problem) => ({ problem, name: "slots", size: 5, model: slotsModel })),
])("the $name model of $problem equals brute force", ({ problem, size, model }) => {
  check(
    fc.property(graphInstance(size, fc.constant(problem)), (instance) => {
      const optimum = bruteOptimum(instance);
      expect(outcome({ ...instance, bound: optimum }, model)).toBe("feasible");
      if (optimum.n > 0n)
        expect(outcome({ ...instance, bound: justUnder(optimum) }, model)).toBe("infeasible");
    }),
    80,
  );
});

describe("floating point decides nothing", () => {
  test("numbers that GLPK would split as they stand are refuted", () => {
    expect(outcome(numbers("partition", [100001, 100003, 100005, 100009]))).toBe("infeasible");
  });

  test("a false solution is cut off, and the search goes on", () => {
    // The two sides differ by a multiple of every prime that the residue rows use.
    const modulus = [4093n, 4091n, 4079n, 4073n, 4057n, 4051n, 4049n, 4027n, 4021n].reduce((a, b) => a * b);
    const opinion = formOpinion(glpk, numbers("partition", [1n, 1n + 2n * modulus]), 200);
    expect(opinion).toMatchObject({
      outcome: "infeasible",
      reason: expect.stringMatching(/false solutions? cut off/),
    });
  });

  test.each(["ipp-mean", "ncp-mean"])("%s costs that differ past the 40th digit are told apart", (to) => {
    const big = 2n ** 70n;
    const outcomeOf = (offsets) => {
      const source = numbers(
        "equipartition",
        offsets.map((x) => big + x),
      );
      const opinion = formOpinion(glpk, questionOf(reduce(source, { to, constants: "paper" })), 200);
      expect(opinion.reason).not.toContain("cut off");
      return opinion.outcome;
    };
    expect(outcomeOf([1n, 2n, 4n, 7n, 9n, 11n])).toBe("feasible");
    expect(outcomeOf([1n, 2n, 4n, 8n, 16n, 33n])).toBe("infeasible");
  });

  test("a model that accepts anything yields no false witness", () => {
    const program = new Program();
    program.equal([[program.variable(1n), 1n]], 1n);
    const careless = () => ({ name: "careless", program, choices: [0], decode: () => [[0], [1]] });
    expect(outcome(numbers("partition", [1, 3]), careless)).toBe("infeasible");
  });

  test("--method ilp proves a YES, and leaves a NO unknown", async () => {
    expect(await solved(numbers("partition", [1, 2, 3]), { method: "ilp", ilp: true })).toMatchObject({
      answer: "yes",
    });
    const refuted = await solve(numbers("partition", [1, 2, 5]), { method: "ilp" });
    expect(refuted).toMatchObject({ answer: "unknown", reason: expect.stringContaining("no proof") });
  });
});

test("the time limit stops the worker, and the next question gets a new one", async () => {
  const endless = plantedHalves("partition", 70, 2n ** 100n, seeded(0));
  expect(await askIlp(endless, 0.2)).toEqual({
    outcome: "unsettled",
    reason: "GLPK did not finish in 0.2 s",
  });
  expect((await askIlp(numbers("partition", [1, 2, 3]), 200)).outcome).toBe("feasible");
});

test("a model that is too large is skipped", () => {
  const target = reduce(plantedHalves("partition", 40, 1000n, seeded(0)), { to: "ncp-mean" });
  expect(compareOpinion(formOpinion(glpk, questionOf(target), 200), "yes").status).toBe("skipped");
});

test.each([
  ["feasible", "yes", "agrees"],
  ["infeasible", "no", "agrees"],
  ["feasible", "no", "disagrees"],
  ["infeasible", "yes", "disagrees"],
  ["infeasible", "unknown", "inconclusive"],
  ["unsettled", "no", "inconclusive"],
])("%s against %s: %s", (outcome, answer, status) => {
  expect(compareOpinion({ outcome, reason: "" }, answer).status).toBe(status);
});
