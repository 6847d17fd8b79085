import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { readInstance } from "../../src/index.js";
import { bin, contentsOf, gadgetry, scratchFolder, shell, started } from "../support/cli.js";

const tree = "reduce --problem three-partition --numbers 6,7,7,6,6,8 --to ncp-max";
const graph = "solve - --problem ipp-max --k 2";
const bomb = Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(2 ** 23, "1 "))));

test.each([
  [`${tree} --constants paper --format dot`, /90,091,009 vertices.*--max-vertices/, ""],
  [`${graph} --input-format metis`, /1,000,000,000,000 vertices.*--max-entries/, "1000000000000 1\n2\n1\n"],
  [graph, /--max-entries/, "p edge 1000000000000 1\ne 1 2\n"],
  [graph, /--max-entries/, ":~~~~~~~~\n"],
  ["solve - --problem partition", /exponent/, "1e999999999 2"],
  ["solve - --problem partition", /exponents.*--max-megabytes/, "1e99999 ".repeat(100_000)],
  ["solve - --problem partition", /--max-digits/, "7".repeat(5_000_000)],
  ["solve - --problem partition --max-megabytes 20", /unpacks to.*--max-megabytes/, bomb],
  ["solve - --input-format bpplib", /--max-entries/, "1\n30\n10 3000000000000\n"],
  ["verify -", /--max-nesting/, "[".repeat(5_000_000)],
])("%s is refused in a small heap: %s", (args, message, input) => {
  const run = spawnSync(process.execPath, ["--max-old-space-size=200", bin, ...args.split(" ")], {
    input,
    encoding: "utf8",
  });
  expect([run.status, run.stdout, run.stderr]).toEqual([2, "", expect.stringMatching(message)]);
});

test("a limit can be raised", () => {
  const read = (maxDigits) => readInstance("7".repeat(100_001), { problem: "partition", maxDigits });
  expect(() => read(undefined)).toThrow("--max-digits");
  expect(read(200_000).numbers).toHaveLength(1);
});

test("a closed pipe ends the command quietly", async () => {
  const { child, ended } = started(`${tree} --set l=2000000 --format dot`);
  const complaints = [];
  child.stderr.on("data", (chunk) => complaints.push(`${chunk}`));
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect([await ended, complaints]).toEqual([0, []]);
});

test("a write that fails leaves the old file whole", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "tree.dot"), "old");
  const run = shell(`ulimit -f 8; gadgetry ${tree} -o tree.dot`, cwd);
  expect([run.status, run.stderr, contentsOf(cwd)]).toEqual([
    2,
    expect.stringContaining("cannot write it"),
    { "tree.dot": "old" },
  ]);
});

test("so does Ctrl-C during a write", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "tree.dot"), "old");
  const { child, ended } = started(`${tree} --set l=2000000 -o tree.dot`, cwd);
  await vi.waitUntil(() => readdirSync(cwd).length > 1, 60_000);
  child.kill("SIGINT");
  expect([await ended, contentsOf(cwd)]).toEqual(["SIGINT", { "tree.dot": "old" }]);
});

test("Ctrl-C ends a search that has threads", async () => {
  const { child, ended } = started("solve - --problem partition --time-limit 1000 --jobs 2");
  child.stdin.end(gadgetry("generate partition --size 70 --answer no").stdout);
  setTimeout(() => child.kill("SIGINT"), 1500);
  expect(await ended).toBe("SIGINT");
});
