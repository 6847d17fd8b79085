import type { Argv } from "yargs";
import { parseInteger } from "../core/exact.js";
import { readGraph } from "../formats/read.js";
import { analyze } from "../lab/analyze/analyze.js";
import { showAnalysis, writeAnalysis } from "../views/analysis.js";
import { inputFlags, limitFlags, limitOptions, outputFlags, valued, withFile } from "./flags.js";
import { emit, exitCodes, load } from "./io.js";

function parseRange(text: string, place: string): [bigint, bigint] {
  const [, first = text, last = text] = /^(\d+)(?:\.\.|-|:)(\d+)$/.exec(text) ?? [];
  return [parseInteger(first, place), parseInteger(last, place)];
}

export const analyzeCommand = (cli: Argv) =>
  cli.command(
    "analyze <file>",
    "Find a graph's four optima, its outliers and its quotient graphs",
    (yargs) =>
      withFile(yargs, "The graph")
        .options({
          k: valued(
            "k",
            "One k, or a range such as 2..5 (default: the file's k, or else every k)",
            parseRange,
          ),
          "input-format": inputFlags["input-format"],
          ...limitFlags("Seconds for each optimum, and each search for outliers (default 60)"),
          ...outputFlags("Save the analysis to this file"),
        })
        .example("$0 analyze star.json --k 2..4", ""),
    async (flags) => {
      const format = flags["input-format"];
      const { graph, k } = await load(flags.file, (bytes, onNotice) =>
        readGraph(bytes, { format, onNotice }),
      );
      const analysis = analyze(graph, { k: flags.k ?? k, ...limitOptions(flags) });
      await emit(
        flags,
        () => writeAnalysis(analysis),
        () => showAnalysis(analysis),
      );
      const comparisons = analysis.rows.flatMap(({ max, mean }) => [max, mean]);
      if (comparisons.some(({ theorem1 }) => theorem1?.holds === false))
        process.exitCode = exitCodes.checkFailed;
      else if (comparisons.some(({ geometric }) => geometric === undefined))
        process.exitCode = exitCodes.unknown;
    },
  );
