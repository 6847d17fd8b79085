import { numberProblems } from "../src/core/problems.js";
import { type GenerateOptions, generate, type Problem } from "../src/index.js";
import { disguised } from "./cases.js";
import { printHeader, printRow, type Settings } from "./measure.js";
import { peers, runGadgetry, runPeer, showOutcome } from "./runs.js";

type Row = [problem: Problem, family: string, sizes: number[]];

const rows: Row[] = [
  ["partition", "uniform", [16, 40]],
  ["partition", "near-miss", [16, 40]],
  ["partition", "planted", [40, 70]],
  ["partition", "modular", [40, 70]],
  ["equipartition", "uniform", [16, 40]],
  ["equipartition", "modular", [40, 70]],
  ["three-partition", "uniform", [30, 90]],
  ["three-partition", "near-miss", [30]],
  ["three-partition", "planted", [90, 300]],
  ["subset-average", "uniform", [12, 20]],
  ["subset-average", "planted", [20, 40]],
  ["subset-average", "triples", [40]],
  ...["tree", "path", "star", "caterpillar", "example-1", "treewidth-2"].map(
    (family): Row => ["ipp-max", family, [100]],
  ),
];

/** One cell for each solver, with the YES before the NO. */
function cellsFor(problem: Problem, options: GenerateOptions, cap: number): string[] {
  const answers = options.family === "planted" ? (["yes"] as const) : (["yes", "no"] as const);
  const columns = answers.map((answer) => {
    const one = { instance: disguised(generate(problem, { ...options, answer }).instance), expected: answer };
    const outcomes = [runGadgetry(one, cap), ...peers.map((peer) => runPeer(peer, one, cap))];
    const differs =
      answer === "yes" &&
      problem.endsWith("partition") &&
      !problem.includes("-") &&
      (options.size ?? 24) >= 24;
    const heuristic = differs ? runGadgetry(one, cap, ["--method", "differencing"]) : undefined;
    return [
      ...outcomes.map((outcome) => showOutcome(outcome, cap)),
      heuristic ? (heuristic.verdict === "right" ? "finds it" : "misses") : "",
    ];
  });
  return columns[0].map((_, c) =>
    columns
      .map((cells) => cells[c])
      .filter(Boolean)
      .join(" / "),
  );
}

const solvers = ["gadgetry", ...peers, "Differencing"];

/** Each family by size, at its default bit length. */
export function benchHardness({ cap }: Settings): void {
  printHeader("Problem", "Family", "Size", ...solvers);
  for (const [problem, family, sizes] of rows)
    for (const size of sizes) printRow(problem, family, size, ...cellsFor(problem, { family, size }, cap));
}

export function benchPresets({ cap }: Settings): void {
  printHeader("Preset", ...solvers);
  for (const problem of numberProblems) printRow(problem, ...cellsFor(problem, { preset: "hard" }, cap));
}
