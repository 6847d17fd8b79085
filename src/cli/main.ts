#!/usr/bin/env node
import { createRequire } from "node:module";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { InputError } from "../core/errors.js";
import { type Flags, plainArguments, valuesOf, withCommandFirst } from "./arguments.js";
import type { Command } from "./command.js";
import { commands } from "./commands.js";
import { exitCodes, notice } from "./terminal.js";

// A reader that has seen enough, such as `head`, closes the pipe. That is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE" || error.code === "ERR_STREAM_DESTROYED") return;
  notice(`standard output: cannot write it: ${error.message}`);
  process.exit(exitCodes.badInput);
});
process.stderr.on("error", () => {});

const cli = yargs()
  .scriptName("gadgetry")
  .locale("en")
  .version(createRequire(import.meta.url)("gadgetry/package.json").version)
  .alias("help", "h")
  .parserConfiguration({ "camel-case-expansion": false, "dot-notation": false })
  .option("with", {
    type: "string",
    requiresArg: true,
    describe:
      "Add the problems and reductions of this .ts or .js file, which runs with your rights; may be repeated",
  })
  .demandCommand(1, "name a command; gadgetry --help lists them")
  .strict()
  .wrap(Math.min(process.stdout.columns ?? 110, 110))
  .epilogue("Exit codes: 0 done (yes or no), 1 a check failed, 2 bad input, 3 unknown.")
  .fail((message, error) => {
    throw message ? new InputError("", message) : error;
  });

function flagsOf(command: Command): Flags {
  const declared = command.declare(yargs().alias("help", "h")) as unknown as {
    getOptions(): { key: object; boolean: string[]; alias: Record<string, string[]> };
  };
  const { key, boolean: switches, alias } = declared.getOptions();
  return { all: ["with", ...Object.keys(key), ...Object.values(alias).flat()], switches };
}

try {
  const nameIn = (usage: string) => usage.split(" ")[0];
  const names = commands.map(([usage]) => nameIn(usage));
  let args = withCommandFirst(hideBin(process.argv), [...names, "completion"]);
  const named = args.find((word, i) => names.includes(word) && args[i - 1] !== "--with");
  const modules = valuesOf("with", args);
  // A command's flags depend on the problems, so the modules come first.
  if (modules.length > 0) await (await import("./own.js")).loadOwn(modules);
  for (const [usage, summary, load] of commands) {
    const command = nameIn(usage) === named ? (await load()).default : undefined;
    if (command && args[0] !== "--get-yargs-completions") args = plainArguments(args, flagsOf(command));
    cli.command(usage, summary, (inner) => command?.declare(inner) ?? inner, command?.run);
  }
  await cli
    .completion("completion", "Print a script for bash or zsh that completes commands and flags")
    .parseAsync(args);
} catch (error) {
  const { name, message } = error as Error;
  notice(name === "InputError" ? message : `internal error: ${message}`);
  process.exitCode = name === "InputError" ? exitCodes.badInput : exitCodes.checkFailed;
}
