import type { Argv, InferredOptionTypes, Options } from "yargs";
import type { ChainOptions } from "../../reductions/chain.js";
import { InputError, notOneOf, quote } from "../core/errors.js";
import { parseInteger, parseRational } from "../core/exact.js";
import { defaultLimits, type Limits } from "../core/limits.js";
import type { EffortOptions } from "../lab/effort.js";
import { catalogue, parseProblem } from "./own.js";
import { showProgress } from "./terminal.js";

/** A flag with a value. It stays text until `read` has it, or yargs would round it. Given twice, the last one counts. */
export const valued = <T>(name: string, describe: string, read: (text: string, place: string) => T) =>
  ({
    type: "string",
    requiresArg: true,
    describe,
    coerce: (given: string | string[]) => read(String([given].flat().at(-1)), `--${name}`),
  }) satisfies Options;

export const textFlag = (name: string, describe: string) => valued(name, describe, (text) => text);

export const choiceFlag = <T extends string>(name: string, describe: string, choices: readonly T[]) =>
  valued(name, `${describe}: ${choices.join(", ")}`, (text, place) => {
    const choice = choices.find((known) => known === text.toLowerCase());
    if (!choice) throw notOneOf(place, choices, text);
    return choice;
  });

export function positive(text: string, place: string): number {
  const value = parseRational(text, place).valueOf();
  if (!(value > 0)) throw new InputError(place, `expected a positive number, got ${text}`);
  return value;
}

export const whole = (text: string, place: string) => Number(parseInteger(text, place));

export function count(text: string, place: string): number {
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
      describe: `${describe}, or - for standard input`,
    })
    .nargs("file", 1);

export const encodingFlag = textFlag(
  "encoding",
  "The code page of the file, such as windows-1250 (default UTF-8 or UTF-16)",
);

export const switchFlag = (describe: string) => ({ type: "boolean", describe }) satisfies Options;

/** Puts flags under one heading in the help. */
export const grouped = <T extends Record<string, Options>>(group: string, flags: T) =>
  Object.fromEntries(Object.entries(flags).map(([name, flag]) => [name, { ...flag, group }])) as T;

const sizeFlag = (name: string, describe: string, usual: number) =>
  valued(name, `${describe} (default ${usual})`, positive);

export const sizeFlags = grouped("Limits:", {
  "max-megabytes": sizeFlag("max-megabytes", "The size of a file, unpacked", defaultLimits.maxMegabytes),
  "max-digits": sizeFlag("max-digits", "The digits of a number", defaultLimits.maxDigits),
  "max-nesting": sizeFlag("max-nesting", "The levels of brackets in JSON", defaultLimits.maxNesting),
  "max-entries": sizeFlag(
    "max-entries",
    "The entries that a header or a reduction may ask for",
    defaultLimits.maxEntries,
  ),
  "max-vertices": sizeFlag(
    "max-vertices",
    "The vertices of a graph that is written out",
    defaultLimits.maxVertices,
  ),
});

export const sizeOptions = (flags: InferredOptionTypes<typeof sizeFlags>): Limits => ({
  maxMegabytes: flags["max-megabytes"],
  maxDigits: flags["max-digits"],
  maxNesting: flags["max-nesting"],
  maxEntries: flags["max-entries"],
  maxVertices: flags["max-vertices"],
});

export interface Shard {
  /** From 0. */
  readonly index: number;
  readonly count: number;
}

export const shardFlag = valued(
  "shard",
  "Do only share I of N, such as 2/8; merge joins the shares",
  (text, place): Shard => {
    const [, first, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
    if (!(first >= 1 && first <= count))
      throw new InputError(place, `expected I/N with I from 1 to N, got ${quote(text)}`);
    return { index: first - 1, count };
  },
);

export const chainFlags = grouped("Reducing:", {
  to: valued("to", "The problem to reduce to, by the shortest chain", parseProblem),
  via: valued("via", "A problem that the chain must pass through", parseProblem),
  pad: valued("pad", "End by padding from k = 2 to this k", parseInteger),
  unweighted: { type: "boolean", describe: "End in a graph whose weights are all 1" },
  shuffle: valued("shuffle", "End by shuffling and renaming, with this positive key", parseInteger),
  constants: choiceFlag("constants", "Which constants to use (default tight)", ["tight", "paper"] as const),
  set: {
    type: "string",
    requiresArg: true,
    describe: "Set a constant, as in l=3; may be repeated",
    coerce: parseSettings,
  },
} satisfies Record<string, Options>);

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

export const chainOptions = (flags: InferredOptionTypes<typeof chainFlags>): ChainOptions => ({
  to: flags.to,
  via: flags.via,
  pad: flags.pad,
  unweighted: flags.unweighted,
  shuffle: flags.shuffle,
  constants: flags.constants,
  set: flags.set,
  catalogue,
});

export const effortOptions = (flags: InferredOptionTypes<typeof effortFlags>): EffortOptions => ({
  ...limitOptions(flags),
  ilp: flags.ilp,
  jobs: flags.jobs,
});
