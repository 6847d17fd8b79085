#!/usr/bin/env node
import { createRequire } from "node:module";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { InputError, suggestion } from "../core/errors.js";
import { commands } from "./commands.js";
import { exitCodes, notice } from "./terminal.js";

// A reader that has seen enough, such as `head`, closes the pipe. That is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE" || error.code === "ERR_STREAM_DESTROYED") return;
  notice(`standard output: cannot write it: ${error.message}`);
  process.exit(exitCodes.badInput);
});
process.stderr.on("error", () => {});

const args = hideBin(process.argv);
const cli = yargs(args)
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
    if (!message) throw error;
    const [, flag] = /^Unknown arguments?: ([^,]+)/.exec(message) ?? [];
    const flags = Object.keys((cli as unknown as { getOptions(): { key: object } }).getOptions().key);
    const hint = args.some((arg) => arg.split("=")[0] === `--${flag}`)
      ? suggestion(
          `--${flag}`,
          flags.map((name) => `--${name}`),
        )
      : "";
    throw new InputError("", message + hint);
  });

try {
  for (const [usage, summary, load] of commands) {
    const command = args.includes(usage.split(" ")[0]) ? (await load()).default : undefined;
    cli.command(usage, summary, (inner) => command?.declare(inner) ?? inner, command?.run);
  }
  await cli
    .completion("completion", "Print a script for bash or zsh that completes commands and flags")
    .parseAsync();
} catch (error) {
  const { name, message } = error as Error;
  notice(name === "InputError" ? message : `internal error: ${message}`);
  process.exitCode = name === "InputError" ? exitCodes.badInput : exitCodes.checkFailed;
}
