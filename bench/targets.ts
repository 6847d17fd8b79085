import { join } from "node:path";
import { range } from "../src/core/lists.js";
import { graphProblems } from "../src/core/problems.js";
import { seeded } from "../src/core/random.js";
import { type Case, drawn, fromFiles, reduced } from "./cases.js";
import { median, printHeader, printRow, type Settings } from "./measure.js";
import { runGadgetry } from "./runs.js";

type Row = [name: string, cases: () => Case[]];

/** A long list of small numbers is a NO only for a reason. Here all but one are multiples of 3. */
function smallNumbers(problem: "partition" | "equipartition", size: number, max: bigint): Case[] {
  const random = seeded(size);
  const thirds = range(size - 1).map(() => 3n * random.between(1n, max / 3n));
  const numbers = [...thirds, thirds.reduce((a, b) => a + b) % 2n === 0n ? 4n : 7n];
  return [
    ...drawn(problem, { size, max, family: "planted" }, 1, ["yes"]),
    { instance: { problem, numbers }, expected: "no" },
  ];
}

const triples = (m: number, B: bigint, seeds: number) =>
  drawn("three-partition", { size: 3 * m, max: B / 2n }, seeds);
const means = ["ipp-mean", "ncp-mean"] as const;

const generated: Row[] = [
  ["equipartition, 44 numbers of 48 bits", () => drawn("equipartition", { size: 44, bits: 48 })],
  [
    "three-partition, random NO, m = 20",
    () => [400n, 1000n].flatMap((B) => drawn("three-partition", { size: 60, max: B / 2n }, 5, ["no"])),
  ],
  ["Theorem 2 tree, m = 8, B = 401", () => reduced(triples(8, 401n, 3), ["ncp-max"])],
  ["Theorem 2 tree, m = 12, B = 1,001", () => reduced(triples(12, 1001n, 3), ["ncp-max"])],
  ["Theorem 2 tree, m = 20, B = 1,001", () => reduced(triples(20, 1001n, 3), ["ncp-max"])],
  [
    "Theorem 4 tree, 20 numbers to 5,000",
    () => reduced(drawn("equipartition", { size: 20, max: 5000n }, 1), means),
  ],
  ["Theorem 4 tree, 50 numbers to 100", () => reduced(smallNumbers("equipartition", 50, 100n), means)],
  [
    "Theorem 4 tree, 16 numbers of 40 bits",
    () => reduced(drawn("equipartition", { size: 16, bits: 40 }, 1), means),
  ],
  [
    "Theorem 6 graph, 40 numbers of 48 bits",
    () => reduced(drawn("partition", { size: 40, bits: 48 }, 1), graphProblems),
  ],
  [
    "Theorem 6 graph, 200 numbers to 1,000",
    () => reduced(smallNumbers("partition", 200, 1000n), graphProblems),
  ],
];

function publicRows(data: string): Row[] {
  const numbers = (pattern: RegExp, expected?: string) => () =>
    fromFiles(join(data, "partition"), pattern, { problem: "partition" }, expected);
  const falkenauer = (size: number) =>
    fromFiles(join(data, "triples"), new RegExp(`_t${size}_\\d+.txt`), {}, "yes");
  const expansion = (pattern: RegExp, value: string) => () =>
    fromFiles(join(data, "graphs"), pattern, { problem: "ipp-max", k: 2n }, value);
  return [
    ["partition, hard0060.dat", numbers(/^hard0060/)],
    ["partition, rand1000_1", numbers(/^rand1000_1/, "yes")],
    ...[60, 120, 249, 501].map(
      (size): Row => [`three-partition, Falkenauer t${size}`, () => falkenauer(size)],
    ),
    ...[60, 120].map(
      (size): Row => [`Theorem 2 tree of t${size}`, () => reduced(falkenauer(size), ["ncp-max"])],
    ),
    ["edge expansion of karate", expansion(/^karate.graph$/, "10/17")],
    ["edge expansion of dolphins", expansion(/^dolphins/, "2/7")],
    ["edge expansion of the 5 × 5 grid", expansion(/^Grid2dGraph_5_5/, "1/2")],
  ];
}

/** The exact methods at research size, and `verify` on each refutation. */
export function benchTargets({ data, cap }: Settings): void {
  printHeader(
    "Work",
    "Runs",
    "Median, s",
    "Slowest, s",
    "Peak, MB",
    "Slowest verify, s",
    "Verify / (3 × solve + 1 s)",
  );
  for (const [name, cases] of [...(data ? publicRows(data) : []), ...generated]) {
    const runs = cases().map((one) => runGadgetry(one, cap));
    const open = runs.filter(({ verdict }) => verdict === "open").length;
    const seconds = runs.map((run) => run.seconds);
    const most = (values: number[], digits: number) =>
      values.length > 0 ? Math.max(...values).toFixed(digits) : "";
    printRow(
      name,
      open > 0 ? `${runs.length}, ${open} unknown` : runs.length,
      median(seconds).toFixed(2),
      most(seconds, 2),
      most(
        runs.map(({ megabytes }) => megabytes),
        0,
      ),
      most(
        runs.flatMap(({ check }) => check?.seconds ?? []),
        2,
      ),
      most(
        runs.flatMap(({ check, seconds }) => (check ? check.seconds / (3 * seconds + 1) : [])),
        2,
      ),
    );
  }
}
