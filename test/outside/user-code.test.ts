// validate as a command, with modules and programs in processes of their own.
import { once } from "node:events";
import { createReadStream, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { gadgetry, root, scratchFolder, shell, started } from "../support/cli.js";

const quick = ["--cases", "20", "--json"];

test.each(["starter", "own-problem"])("passes %s.ts", (name) => {
  expect(gadgetry(["validate", `examples/${name}.ts`, "--size", "3", ...quick]).json().status).toBe("passed");
});

test("saves a counterexample that verifies, with a command that replays it", () => {
  const cwd = scratchFolder();
  const { file, replay } = gadgetry(
    ["validate", join(root, "examples/flawed/no-became-yes.ts"), ...quick],
    "",
    cwd,
  ).json().counterexample;
  expect(
    gadgetry(["verify", file, "--json"], "", cwd)
      .json()
      .results.map(({ answer }) => answer),
  ).toEqual(["no", "yes"]);
  expect(shell(replay, cwd)).toMatchObject({ status: 1, stdout: expect.stringContaining("NO became YES") });
});

test("shards merge into the report of the whole run", () => {
  const cwd = scratchFolder();
  const run = (args) => gadgetry(args, "", cwd);
  for (const share of [1, 2])
    run(`validate partition:ipp-max --cases 20 --shard ${share}/2 -o ${share}.json`);
  expect(run("merge 1.json 2.json --json").json()).toEqual(
    run("validate partition:ipp-max --cases 20 --json").json(),
  );
  expect(run("merge 1.json 1.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("each of 2 shards once"),
  });
});

const program = (command, ...flags) => [
  "validate",
  "--from",
  "partition",
  "--to",
  "partition",
  "--command",
  command,
  "--size",
  "2",
  "--cases",
  "2",
  ...flags,
];

test.each([
  ["cat", undefined, undefined],
  ["echo Oops >&2; exit 7", "crash", /exit code 7: Oops/],
  ["sleep 100 | cat", "hang", /took over 0.5 s/],
  ["yes", "garbage", /printed over 1 MB/],
  ["echo hello", "garbage", /it starts "hello/],
  ["true", "garbage", /printed nothing/],
  [`echo '{"numbers": [1], "bund": 2}'`, "invalid-target", /unknown field "bund"/],
])("--command %j: %s", (command, failure, detail) => {
  const limit = failure === "hang" ? "0.5" : "60";
  const { counterexample } = gadgetry(
    program(command, "--time-limit", limit, "--max-output", "1", "--json"),
    "",
    scratchFolder(),
  ).json();
  expect(counterexample).toEqual(
    failure && expect.objectContaining({ failure, detail: expect.stringMatching(detail) }),
  );
});

test.each([
  ["build: (source) => source.missing.length", "crash", /TypeError.*mine.js, line 1/],
  ["build() { for (;;); }", "hang", /build took over/],
  ["build: () => process.exit(0)", "crash", /exit code 0/],
  ["build: () => ({ numbers: [() => 1] })", "garbage", /not plain data/],
  ["build() {}", "garbage", /expected an instance, got undefined/],
  ["build( {", "crash", /loading it threw/],
])("a module with %s: %s", (body, failure, detail) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "mine.js"), `export default { from: "partition", to: "partition", ${body} };`);
  const { counterexample } = gadgetry(
    `validate mine.js --json --time-limit ${failure === "hang" ? 2 : 60}`,
    "",
    cwd,
  ).json();
  expect(counterexample).toMatchObject({ failure, detail: expect.stringMatching(detail) });
});

test.each(["SIGINT", "SIGKILL"])("%s leaves no child process behind", async (signal) => {
  const cwd = scratchFolder();
  shell("mkfifo pipe", cwd);
  const { child, ended } = started(
    program("(echo up; sleep 1000) > pipe & wait", "--time-limit", "1000", "--jobs", "1"),
    cwd,
  );
  // The pipe ends when the last process that holds it does.
  const pipe = createReadStream(join(cwd, "pipe"));
  const closed = once(pipe, "end");
  await once(pipe, "data");
  child.kill(signal);
  expect(await ended).toBe(signal);
  await closed;
});
