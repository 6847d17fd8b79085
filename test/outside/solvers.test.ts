// Debian's glpsol, cbc and z3 read the exports and reach the same answers, and extract takes their solutions back.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { graphProblems, numberProblems } from "../../src/core/problems.js";
import { extract, generate, reduce } from "../../src/index.js";
import { scratchFolder, shell } from "../support/cli.js";
import { expectValid, written } from "../support/helpers.js";

const runs = [
  ["lp", "glpsol --lp model.lp -o solution"],
  ["mps", "glpsol --mps model.mps -w solution"],
  ["mps", "glpsol --freemps model.mps -o solution"],
  ["lp", "cbc model.lp solve solu solution"],
  ["mps", "cbc model.mps solve solu solution"],
  ["smtlib", "z3 -smt2 model.smtlib > solution || true"],
];

const sources = [
  ...numberProblems.map((problem) => [
    problem,
    { size: problem === "three-partition" ? 9 : 6, max: 19n },
    undefined,
  ]),
  ...graphProblems.map((problem) => [problem, { size: 6, k: 3n }, undefined]),
  ...graphProblems.map((to) => ["partition", { size: 5, max: 12n }, to]),
  ["equipartition", { size: 4, max: 6n }, "ipp-mean"],
  ["subset-average", { size: 4, k: 2n, max: 6n }, "ncp-max"],
];

test.each(sources.flatMap((source) => ["yes", "no"].map((answer) => [...source, answer])))(
  "%s %o to %s, %s",
  (problem, options, to, answer) => {
    const cwd = scratchFolder();
    const source = generate(problem, { ...options, answer }).instance;
    const target = to ? reduce(source, { to }) : source;
    for (const [format, command] of runs) {
      writeFileSync(join(cwd, `model.${format}`), written(target, format));
      expect(shell(`rm -f solution; ${command}`, cwd).status, command).toBe(0);
      const { certificate, fault } = extract(target, readFileSync(join(cwd, "solution")));
      if (answer === "no") expect(fault, command).toMatch(/gives no solution/);
      else {
        expect(certificate?.instance, `${command}: ${fault}`).toEqual(source);
        expectValid(certificate);
      }
    }
  },
);

test.each(["partition", "three-partition", "ncp-max"])("z3 reads %s as OPB", (problem) => {
  const cwd = scratchFolder();
  const said = ["yes", "no"].map((answer) => {
    writeFileSync(
      join(cwd, "model.opb"),
      written(generate(problem, { size: 9, max: 19n, answer }).instance, "opb"),
    );
    return shell("z3 model.opb", cwd).stdout.split("\n")[0];
  });
  expect(said).toEqual(["sat", "unsat"]);
});
