import { pathOf, randomTree } from "../generators/graphs.js";
import { fraction, parseRational } from "../src/core/exact.js";
import type { Graph } from "../src/core/graph.js";
import { edgesOf, networkOf } from "../src/core/network.js";
import { seeded } from "../src/core/random.js";
import { compiled, inProject, measure, median, printHeader, printRow, scratch } from "./measure.js";

const K = 100;
const CAP = 300;
const families: Record<string, typeof pathOf> = { "random tree": randomTree, path: pathOf };

export const treeOf = (family: string, size: number): Graph => families[family](size, 1000n, seeded(family));

function timeSolve(family: string, size: number, bound = "") {
  const command = [
    process.execPath,
    "--expose-gc",
    inProject("dist/bench/tree-run.js"),
    family,
    `${size}`,
    `${K}`,
    bound,
  ];
  const runs = [1, 2, 3].map(() => measure(command, CAP));
  const results: { seconds: number; answer: string; value: string }[] = runs.map(({ stdout }) =>
    JSON.parse(stdout),
  );
  return {
    ...results[0],
    seconds: median(results.map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  };
}

/** Algorithm 1 on large trees, beside a native bisection in floats. */
export function benchTrees(): void {
  const native = compiled("tree-bisection");
  printHeader("Graph", "Vertices", "YES, s", "NO, s", "Exact optimum, s", "Peak, MB", "C++ in floats, s");
  for (const family of Object.keys(families)) {
    for (const size of [100_000, 1_000_000]) {
      const optimum = timeSolve(family, size);
      const value = parseRational(optimum.value, "the optimum");
      const under = value.sub(value.div(fraction(10n ** 30n)));
      const [yes, no] = [value, under].map((bound) => timeSolve(family, size, bound.toFraction()));

      const network = networkOf(treeOf(family, size));
      const text = [size, K, ...network.weights, ...edgesOf(network).flat()].join(" ");
      const [seconds, float] = measure([native, scratch("tree", text)], CAP)
        .stdout.split(" ")
        .map(Number);
      if (yes.answer !== "yes" || no.answer !== "no" || !(Math.abs(float / value.valueOf() - 1) < 1e-6)) {
        throw new Error(
          `${family}: ${yes.answer} at ${optimum.value} and ${no.answer} under it, beside ${float}`,
        );
      }
      const runs = [yes, no, optimum];
      const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
      printRow(
        family,
        size.toLocaleString("en-US"),
        ...runs.map((run) => run.seconds.toFixed(2)),
        peak.toFixed(0),
        seconds.toFixed(2),
      );
    }
  }
}
