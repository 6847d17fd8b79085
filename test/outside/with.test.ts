// --with, on each command that can take a user's problem or reduction.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contentsOf, gadgetry, root, scratchFolder } from "../support/cli.js";

const [module, twin, eight, roster] = ["set-cover.ts", "set-cover.py", "eight-clauses.cnf", "roster.csv"].map(
  (name) => join(root, "examples", name),
);

function inFolder() {
  const cwd = scratchFolder();
  const plain = (...args) => gadgetry(args, "", cwd);
  return { cwd, plain, run: (...args) => plain(...args, "--with", module) };
}

test("certify, verify and draw", () => {
  const { plain, run } = inFolder();
  expect(run("certify", eight, "--to", "set-cover", "-o", "proof.json").status).toBe(0);
  expect(run("verify", "proof.json", "--json").json()).toMatchObject({ status: "valid", answer: "no" });
  expect(run("draw", "proof.json").stdout).toMatch(/<svg.*set-cover/s);
  expect(plain("verify", "proof.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--with"),
  });
});

test("reduce, convert and solve", () => {
  const { run } = inFolder();
  run("reduce", eight, "--to", "set-cover", "-o", "cover.json");
  expect(run("solve", "cover.json", "--json").json().refutation).toMatchObject({
    kind: "lrat",
    model: "set-cover",
  });
  run("convert", "cover.json", "-o", "cover.cnf");
  expect(run("solve", "cover.cnf", "--json").json()).toMatchObject({
    answer: "no",
    instance: { problem: "sat" },
  });
});

test("a corpus, which is the same on two threads", () => {
  const { cwd, run } = inFolder();
  for (const jobs of ["1", "2"]) {
    const flags = ["--sizes", "4", "--seeds", "0..499", "--to", "set-cover", "--jobs", jobs, "-o", jobs];
    expect(run("corpus", "sat", ...flags).status).toBe(0);
  }
  expect(contentsOf(join(cwd, "2"))).toEqual(contentsOf(join(cwd, "1")));
  expect(run("verify", "2").stdout).toContain("500 are proved YES and 500 NO");
});

test("assign and grade", () => {
  const { cwd, run } = inFolder();
  expect(run("assign", roster, "--seed", "a", "--reduction", "sat:set-cover", "-o", "course").stderr).toBe(
    "",
  );
  expect(readFileSync(join(cwd, "course/sheets/s01/sheet.md"), "utf8")).toContain(
    "Each variable gives a set",
  );
  const grade = (folder) => run("grade", folder, "--key", "course/key/key.json", "-o", "grades").stdout;
  expect(grade("course/key/answers").match(/ 4 of 4/g)).toHaveLength(3);
  expect(grade("course/sheets").match(/ 0 of 4/g)).toHaveLength(3);
});

test("the example validates, and so does its twin in Python", () => {
  const { plain, run } = inFolder();
  const quick = ["--size", "1", "--cases", "8", "--json"];
  const ends = ["--from", "sat", "--to", "set-cover"];
  for (const report of [plain("validate", module, ...quick), run("validate", twin, ...ends, ...quick)])
    expect(report.json()).toMatchObject({ status: "passed", unknown: 0 });
});

test("a wrong twin gets a counterexample that is shrunk", () => {
  const { cwd, run } = inFolder();
  writeFileSync(
    join(cwd, "wrong.py"),
    readFileSync(twin, "utf8").replace("len(variables)}", "len(variables) + 1}"),
  );
  const { failure, source } = run(
    "validate",
    "wrong.py",
    "--from",
    "sat",
    "--to",
    "set-cover",
    "--json",
  ).json().counterexample;
  expect([failure, source.clauses.length]).toEqual(["no-became-yes", 2]);
});

test("verify runs no code that a certificate names", () => {
  const { cwd, plain, run } = inFolder();
  const certificate = run("certify", eight, "--to", "set-cover", "--json").json();
  writeFileSync(join(cwd, "mark.js"), 'import("node:fs").then((fs) => fs.writeFileSync("marked", ""));');
  certificate.steps[0].reduction = "./mark.js";
  writeFileSync(join(cwd, "proof.json"), JSON.stringify({ ...certificate, with: ["./mark.js"] }));
  expect([plain("verify", "proof.json").status, run("verify", "proof.json").status]).toEqual([2, 1]);
  expect(readdirSync(cwd)).not.toContain("marked");
});

test.each([
  [`validate ${module} --bits 8`, "--bits"],
  [`validate ${module} --constants paper`, "--constants"],
  ["validate examples/own-problem.ts --seed 3", "--seed"],
  ["generate 3-sat --size 5 --bits 8", "--bits"],
])("a flag with no effect is refused: %#", (args, flag) => {
  expect(gadgetry(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(flag) });
});
