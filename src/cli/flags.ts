import type { Argv, InferredOptionTypes, Options } from "yargs";
import type { ChainOptions } from "../../reductions/chain.js";
import { InputError, quote } from "../core/errors.js";
import { parseInteger, parseRational } from "../core/exact.js";
import type { Instance } from "../core/instance.js";
import { parseProblem } from "../core/problems.js";
import { type InputFormat, inputFormats, readInstance } from "../formats/read.js";
import type { EffortOptions } from "../lab/effort.js";
import { load, showProgress } from "./io.js";

/** A flag with a value. It stays text until `read` has it, or yargs would round it. Given twice, the last one counts. */
export const valued = <T>(name: string, describe: string, read: (text: string, place: string) => T) =>
  ({
    type: "string",
    requiresArg: true,
    describe,
    coerce: (given: string | string[]) => read(String([given].flat().at(-1)), `--${name}`),
  }) satisfies Options;

export const textFlag = (name: string, describe: string) => valued(name, describe, (text) => text);

const choiceFlag = <T extends string>(name: string, describe: string, choices: readonly T[]) =>
  valued(name, `${describe}: ${choices.join(", ")}`, (text, place) => {
    const choice = choices.find((known) => known === text.toLowerCase());
    if (!choice) throw new InputError(place, `expected one of ${choices.join(", ")}; got ${quote(text)}`);
    return choice;
  });

function positive(text: string, place: string): number {
  const value = parseRational(text, place).valueOf();
  if (!(value > 0)) throw new InputError(place, `expected a positive number, got ${text}`);
  return value;
}

function count(text: string, place: string): number {
  parseInteger(text, place);
  return positive(text, place);
}

function parseSettings(given: string | string[]): Record<string, bigint> {
  const settings = [given].flat().flatMap((text) => String(text).split(","));
  return Object.fromEntries(
    settings.map((setting) => {
      const [, name, value] = /^\s*(\w+)\s*=(.*)$/.exec(setting) ?? [];
      if (!name) throw new InputError("--set", `expected NAME=VALUE, got ${quote(setting)}`);
      return [name, parseInteger(value, `--set ${name}`)];
    }),
  );
}

export const withFile = (yargs: Argv, describe: string) =>
  yargs
    .positional("file", {
      type: "string",
      demandOption: true,
      describe: `${describe}, or - for standard input`,
    })
    .nargs("file", 1);

export const inputFlags = {
  problem: valued("problem", "The problem, if the file does not say or says another", parseProblem),
  k: valued("k", "The number of parts", parseInteger),
  bound: valued("bound", "The most that the cost may be, such as 1/3", parseRational),
  "input-format": choiceFlag(
    "input-format",
    "Overrides detection",
    Object.keys(inputFormats) as InputFormat[],
  ),
};

export const chainFlags = {
  to: valued("to", "The problem to reduce to, by the shortest chain", parseProblem),
  via: valued("via", "A problem that the chain must pass through", parseProblem),
  pad: valued("pad", "End by padding from k = 2 to this k", parseInteger),
  unweighted: { type: "boolean", describe: "End in a graph whose weights are all 1" },
  "max-entries": valued("max-entries", "The most entries that a target may list (default 2000000)", count),
  constants: choiceFlag("constants", "Which constants to use (default tight)", ["tight", "paper"] as const),
  set: {
    type: "string",
    requiresArg: true,
    describe: "Set a constant, as in l=3; may be repeated",
    coerce: parseSettings,
  },
} satisfies Record<string, Options>;

export const limitFlags = (describeTime: string) => ({
  "time-limit": valued("time-limit", describeTime, positive),
  "memory-limit": valued("memory-limit", "Megabytes for the tables of one method (default 1024)", positive),
});

export const limitOptions = (flags: InferredOptionTypes<ReturnType<typeof limitFlags>>) => ({
  timeLimit: flags["time-limit"],
  memoryLimit: flags["memory-limit"],
  onProgress: showProgress,
});

export const effortFlags = {
  ...limitFlags("Seconds for each solve (default 60, and 10 for an ILP cross-check)"),
  ilp: { type: "boolean", describe: "Use GLPK; --no-ilp leaves it out" },
  jobs: valued("jobs", "The most threads at once (default 2)", count),
} satisfies Record<string, Options>;

export const outputFlags = (describe: string) => ({
  output: { ...textFlag("output", describe), alias: "o" },
  json: { type: "boolean", describe: "Print one JSON document" } satisfies Options,
});

export const formatFlag = { format: choiceFlag("format", "The format to write", ["json"]) };

export const loadInstance = (
  flags: InferredOptionTypes<typeof inputFlags> & { file: string },
): Promise<Instance> =>
  load(flags.file, (bytes, onNotice) =>
    readInstance(bytes, {
      problem: flags.problem,
      k: flags.k,
      bound: flags.bound,
      format: flags["input-format"],
      onNotice,
    }),
  );

export const chainOptions = (flags: InferredOptionTypes<typeof chainFlags>): ChainOptions => ({
  to: flags.to,
  via: flags.via,
  pad: flags.pad,
  unweighted: flags.unweighted,
  maxEntries: flags["max-entries"],
  constants: flags.constants,
  set: flags.set,
});

export const effortOptions = (flags: InferredOptionTypes<typeof effortFlags>): EffortOptions => ({
  ...limitOptions(flags),
  ilp: flags.ilp,
  jobs: flags.jobs,
});
