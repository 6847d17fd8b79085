#!/usr/bin/env node
import { createRequire } from "node:module";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { InputError } from "../core/errors.js";
import type { Command } from "./command.js";
import { exitCodes, notice } from "./terminal.js";

/** A command is loaded only when it is named, so that the program starts quickly. */
const commands: [usage: string, summary: string, load: () => Promise<{ default: Command }>][] = [
  [
    "certify [file]",
    "Reduce, solve and cross-check every stage, and make one certificate",
    () => import("./commands/certify.js"),
  ],
  ["reduce [file]", "Write the target instance", () => import("./commands/reduce.js")],
  [
    "solve [file]",
    "Decide an instance, or find the optimum of one with no bound",
    () => import("./commands/solve.js"),
  ],
  ["verify <file>", "Check a certificate or a corpus, with no solver", () => import("./commands/verify.js")],
  [
    "extract <target> <solution>",
    "Check an outside solver's solution, and map it back to the source",
    () => import("./commands/extract.js"),
  ],
  [
    "analyze [file]",
    "Find a graph's four optima, its outliers and its quotient graphs",
    () => import("./commands/analyze.js"),
  ],
  [
    "generate <problem>",
    "Draw an instance, with a guaranteed answer if you like",
    () => import("./commands/generate.js"),
  ],
  [
    "corpus [spec]",
    "Make a benchmark set, with its manifest and answers",
    () => import("./commands/corpus.js"),
  ],
  [
    "validate [reduction]",
    "Hunt for a counterexample to a built-in reduction, or to your own",
    () => import("./commands/validate.js"),
  ],
  [
    "assign <roster>",
    "Make a different exercise sheet for each student, and the key",
    () => import("./commands/assign.js"),
  ],
  [
    "grade <submissions>",
    "Mark a folder of answers or reductions, and write a gradebook",
    () => import("./commands/grade.js"),
  ],
  ["merge <shares..>", "Join the shares of a corpus or of a validation", () => import("./commands/merge.js")],
  ["convert [file]", "Write an instance or a graph in another format", () => import("./commands/convert.js")],
  ["draw [file]", "Draw an instance or a certificate as SVG", () => import("./commands/draw.js")],
  [
    "list [topic]",
    "Show the problems, reductions, methods, families and formats",
    () => import("./commands/list.js"),
  ],
];

// A reader that has seen enough, such as `head`, closes the pipe. That is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE" || error.code === "ERR_STREAM_DESTROYED") return;
  notice(`standard output: cannot write it: ${error.message}`);
  process.exit(exitCodes.badInput);
});

const cli = yargs(hideBin(process.argv))
  .scriptName("gadgetry")
  .locale("en")
  .version(createRequire(import.meta.url)("gadgetry/package.json").version)
  .alias("help", "h")
  .parserConfiguration({ "camel-case-expansion": false, "dot-notation": false })
  .demandCommand(1, "name a command; gadgetry --help lists them")
  .recommendCommands()
  .strict()
  .wrap(Math.min(process.stdout.columns ?? 110, 110))
  .epilogue("Exit codes: 0 done (yes or no), 1 a check failed, 2 bad input, 3 unknown.")
  .fail((message, error) => {
    throw message ? new InputError("", message) : error;
  });
for (const [usage, summary, load] of commands) {
  cli.command(
    usage,
    summary,
    async (inner) => (await load()).default.declare(inner),
    async (flags) => (await load()).default.run(flags),
  );
}

try {
  await cli.parseAsync();
} catch (error) {
  const { name, message } = error as Error;
  // yargs passes on what a flag's reader throws as its own YError.
  const isBadInput = name === "InputError" || name === "YError";
  notice(isBadInput ? message : `internal error: ${message}`);
  process.exitCode = isBadInput ? exitCodes.badInput : exitCodes.checkFailed;
}
