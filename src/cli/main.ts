#!/usr/bin/env node
import { createRequire } from "node:module";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { InputError } from "../core/errors.js";
import { analyzeCommand } from "./analyze.js";
import { certifyCommand } from "./certify.js";
import { exitCodes, notice } from "./io.js";
import { listCommand } from "./list.js";
import { reduceCommand } from "./reduce.js";
import { solveCommand } from "./solve.js";
import { verifyCommand } from "./verify.js";

const commands = [certifyCommand, reduceCommand, solveCommand, verifyCommand, analyzeCommand, listCommand];

// A reader that has seen enough, such as `head`, closes the pipe. That is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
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
  .wrap(Math.min(process.stdout.columns ?? 100, 100))
  .epilogue("Exit codes: 0 done (yes or no), 1 a check failed, 2 bad input, 3 unknown.")
  .fail((message, error) => {
    throw message ? new InputError("", message) : error;
  });
for (const register of commands) register(cli);

try {
  await cli.parseAsync();
} catch (error) {
  const { message } = error as Error;
  notice((error instanceof InputError ? message : `internal error: ${message}`).replace(/\s*\n\s*/g, " "));
  process.exitCode = error instanceof InputError ? exitCodes.badInput : exitCodes.checkFailed;
}
