import type { NumberInstance } from "../src/core/instance.js";
import { type Case, drawn, hardFifties, reduced } from "./cases.js";
import { compiled, measure, median, printHeader, printRow, type Run, type Settings } from "./measure.js";
import { type Outcome, peers, runGadgetry, runPeer, showOutcome } from "./runs.js";

/** partition beside Horowitz and Sahni's method in C++. */
export function benchNative({ data, cap }: Settings): void {
  const native = compiled("partition");
  const rows: [string, Case[]][] = [51, 55].map((size) => [
    `${size} numbers of ${size + 2} bits`,
    drawn("partition", { size, bits: size + 2 }, 3),
  ]);
  printHeader("Instances", "Runs", "gadgetry, s", "C++, s", "C++ / gadgetry", "gadgetry, MB", "C++, MB");
  for (const [name, all] of [
    ...(data ? [["Schreiber's 50 numbers of 48 bits, and one more", hardFifties(data, 10)] as const] : []),
    ...rows,
  ]) {
    for (const answer of ["yes", "no"]) {
      const cases = all.filter(({ expected }) => expected === answer);
      const both = [
        cases.map((one) => runGadgetry(one, cap)),
        cases.map(({ instance }) => measure([native], cap, (instance as NumberInstance).numbers.join(" "))),
      ];
      if (both[1].some(({ stdout }) => stdout.trim() !== answer))
        throw new Error(`the baseline does not say ${answer} to ${name}`);
      const [ours, theirs] = both.map((runs) => median(runs.map(({ seconds }) => seconds)));
      const peak = (runs: Run[]) => Math.max(...runs.map(({ megabytes }) => megabytes)).toFixed(0);
      printRow(
        `${name}, ${answer.toUpperCase()}`,
        cases.length,
        ...[ours, theirs, theirs / ours].map((x) => x.toFixed(2)),
        ...both.map(peak),
      );
    }
  }
}

const better = (a: Outcome, b: Outcome) =>
  b.verdict === "right" && (a.verdict !== "right" || b.seconds < a.seconds) ? b : a;

/** gadgetry beside glpsol, cbc and z3. The first two get a second try with residues if the plain model misleads them. */
export function benchPeers({ cap }: Settings): void {
  const rows: [string, Case[]][] = [
    ...[20, 36].map((size): [string, Case[]] => [
      `partition, ${size} numbers`,
      drawn("partition", { size, family: "uniform" }, 1),
    ]),
    ...[3, 5].map((m): [string, Case[]] => [
      `Theorem 2 tree, m = ${m}`,
      reduced(drawn("three-partition", { size: 3 * m, max: 100n }, 1), ["ncp-max"]),
    ]),
  ];
  printHeader(
    "Instance",
    "gadgetry, s",
    ...peers.map((peer) => `${peer}, s`),
    "Best peer / gadgetry",
    "Peak MB, in that order",
  );
  for (const [name, cases] of rows) {
    for (const one of cases) {
      const ours = runGadgetry(one, cap);
      const theirs = peers.map((peer) => {
        const plain = runPeer(peer, one, cap);
        return plain.verdict === "wrong" && peer !== "z3"
          ? better(runPeer(peer, one, cap, true), plain)
          : plain;
      });
      const best = theirs.reduce(better);
      printRow(
        `${name}, ${one.expected?.toUpperCase()}`,
        ...[ours, ...theirs].map((outcome) => showOutcome(outcome, cap)),
        best.verdict === "right"
          ? (best.seconds / ours.seconds).toFixed(1)
          : `> ${Math.floor(cap / ours.seconds)}`,
        [ours, ...theirs].map(({ megabytes }) => megabytes.toFixed(0)).join(", "),
      );
    }
  }
}
