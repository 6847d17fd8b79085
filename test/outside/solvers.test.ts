// Real solvers read the exports and reach the same answers, and extract takes their solutions back.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { graphProblems, numberProblems } from "../../src/core/problems.js";
import { extract, generate, readInstance, reduce } from "../../src/index.js";
import { root, scratchFolder, shell } from "../support/cli.js";
import { expectValid, written } from "../support/helpers.js";

const runs = [
  ["lp", "glpsol --lp model.lp -o solution"],
  ["mps", "glpsol --mps model.mps -w solution"],
  ["mps", "glpsol --freemps model.mps -o solution"],
  ["lp", "cbc model.lp solve solu solution"],
  ["mps", "cbc model.mps solve solu solution"],
  ...["integer", "special", "all", "csv"].map((option) => [
    "lp",
    `cbc model.lp printingOptions ${option} solve solu solution`,
  ]),
  ["lp", "cbc model.lp solve solu '$' > solution"],
  ...["-S3", "-S4", "-S7", "-ia"].map((flag) => [
    "mps",
    `lp_solve -fmps model.mps ${flag} > solution || true`,
  ]),
  ["smtlib", "z3 -smt2 model.smtlib > solution || true"],
];

let printed = [];
const highs = await loadHighs({ print: (line) => printed.push(line) });

/** What HiGHS writes in each of its styles, from old raw to sparse, and the result that it returns. */
function highsOutputs(instance, options = {}) {
  const solve = (more) => highs.solve(written(instance, "lp"), { ...options, output_flag: false, ...more });
  const styles = ["old raw", "raw", "pretty", "glpsol raw", "glpsol pretty", "sparse"].map((name, i) => {
    printed = [];
    solve({ write_solution_to_file: true, solution_file: "/dev/stdout", write_solution_style: i - 1 });
    const lines = printed.filter((line) => !/^(Running HiGHS|Includes third-party)/.test(line));
    return [name, `${lines.join("\n")}\n`];
  });
  // With no solution, the old raw style leaves its file empty.
  return [...styles, ["JSON", JSON.stringify(solve({}))]].filter(([, text]) => text.trim() !== "");
}

function outputOf(instance, format, command) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, `model.${format}`), written(instance, format));
  expect(shell(command, cwd).status, command).toBe(0);
  return readFileSync(join(cwd, "solution"), "utf8");
}

/** clasp 3.3 knows only the first two fields of the header. The manual gives this way to cut it. */
const clasp = (instance, flags) =>
  outputOf(
    instance,
    "opb",
    `sed '1s/ #equal=.*//' model.opb | clasp --time-limit=20 ${flags} > solution 2>&1 || true`,
  );
const fits32Bits = (instance) => Number(/intsize= (\d+)/.exec(written(instance, "opb"))[1]) < 32;
const faulty = (name) => readInstance(readFileSync(join(root, "test/fixtures/faults/exports", name)));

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
    const source = generate(problem, { ...options, answer }).instance;
    const target = to ? reduce(source, { to }) : source;
    const outputs = [
      ...runs.map(([format, command]) => [command, outputOf(target, format, command)]),
      ...highsOutputs(target),
      // clasp takes minutes on the trees from subset-average. On the rest it is asked for three solutions.
      ...(fits32Bits(target) && !(to && problem === "subset-average") ? [["clasp", clasp(target, "3")]] : []),
    ];
    for (const [name, text] of outputs) {
      const { certificate, fault } = extract(target, text);
      if (answer === "no") expect(fault, name).toMatch(/gives no solution.*infeasible/);
      else {
        expect(certificate?.instance, `${name}: ${fault}`).toEqual(source);
        expectValid(certificate);
      }
    }
  },
);

test("a solver that runs out of time is not said to have found the program infeasible", () => {
  const hard = generate("partition", { size: 40, max: 99_999n, family: "modular", answer: "no" }).instance;
  const outputs = [
    ...highsOutputs(hard, { time_limit: 0, presolve: "off" }),
    ["cbc", outputOf(hard, "lp", "cbc model.lp sec 0 solve solu solution")],
    ["glpsol", outputOf(hard, "lp", "glpsol --lp model.lp --tmlim 0 -w solution")],
    ["lp_solve", outputOf(hard, "mps", "lp_solve -fmps model.mps -timeout 1 > solution || true")],
    ["clasp", clasp(hard, "--solve-limit=1")],
  ];
  for (const [name, text] of outputs) expect(extract(hard, text).fault, name).toMatch(/it stopped with none/);
});

test.each([
  ["glpsol --lp model.lp > solution", /glpsol -w/],
  ["cbc model.lp solve > solution", /solve solu/],
])("the log of %s has a status and no values", (command, remedy) => {
  const [yes, no] = ["yes", "no"].map(
    (answer) => generate("partition", { size: 6, max: 19n, answer }).instance,
  );
  expect(() => extract(yes, outputOf(yes, "lp", command))).toThrow(remedy);
  expect(extract(no, outputOf(no, "lp", command)).fault).toMatch(/holds the program infeasible/);
});

test("a file with too few digits is called rounded, and the remedy works", () => {
  const large = faulty("glpsol-6digits.json");
  const styles = Object.fromEntries(highsOutputs(large));
  const rounded = [
    outputOf(large, "lp", "glpsol --lp model.lp -o solution"),
    outputOf(large, "mps", "lp_solve -fmps model.mps -S3 > solution"),
    styles.pretty,
  ];
  for (const text of rounded) expect(() => extract(large, text)).toThrow(/x2: its value is rounded/);
  for (const text of [outputOf(large, "lp", "glpsol --lp model.lp -w solution"), styles.raw])
    expectValid(extract(large, text).certificate);
});

test("clasp overflows on the instance that the export warns of", () => {
  expect(clasp(faulty("opb-sum2.json"), "")).toContain("Sum of weights out of range");
});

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
