import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sum } from "../src/core/exact.js";
import type { NumberInstance } from "../src/core/instance.js";
import { range } from "../src/core/lists.js";
import {
  type GenerateOptions,
  generate,
  type Instance,
  type Problem,
  type ReadOptions,
  readInstances,
  reduce,
} from "../src/index.js";

export interface Case {
  readonly instance: Instance;
  /** The answer or the optimum, if it is known from elsewhere. */
  readonly expected?: string;
}

/** Shuffled and renamed, with no sign of where it came from. */
export const disguised = (instance: Instance, to?: Problem): Instance => ({
  ...reduce(instance, { to, shuffle: 1n }),
  origin: undefined,
});

export const drawn = (
  problem: Problem,
  options: GenerateOptions,
  seeds = 2,
  answers = ["yes", "no"] as readonly ("yes" | "no")[],
): Case[] =>
  range(seeds).flatMap((seed) =>
    answers.map((answer) => ({
      instance: generate(problem, { ...options, answer, seed }).instance,
      expected: answer,
    })),
  );

export const reduced = (cases: readonly Case[], targets: readonly Problem[]): Case[] =>
  cases.flatMap(({ instance, expected }) =>
    targets.map((to) => ({ instance: disguised(instance, to), expected })),
  );

export function fromFiles(folder: string, pattern: RegExp, options: ReadOptions, expected?: string): Case[] {
  return readdirSync(folder)
    .filter((name) => pattern.test(name))
    .flatMap((fileName) => readInstances(readFileSync(join(folder, fileName)), { ...options, fileName }))
    .map(({ instance }) => ({ instance: disguised(instance), expected }));
}

/**
 * Schreiber's 50 numbers of 48 bits have odd totals, which any program refutes at once. With the published least
 * difference d appended they are a hard YES, and with d − 2 a hard NO.
 */
export function hardFifties(data: string, count: number): Case[] {
  const folder = join(data, "partition");
  const optima = readFileSync(join(folder, "output_2_2_48_50_100.np_hs.txt"), "utf8").trim().split("\n");
  const both = fromFiles(folder, /^2_48_50_100/, { problem: "partition" }).flatMap(({ instance }, i) => {
    const { numbers } = instance as NumberInstance;
    const d = 2n * BigInt(optima[i].split(/\s+/)[2]) - sum(numbers);
    const appended = (last: bigint, expected: string): Case => ({
      instance: { problem: "partition", numbers: [...numbers, last] },
      expected,
    });
    return [appended(d, "yes"), ...(d > 2n ? [appended(d - 2n, "no")] : [])];
  });
  return ["yes", "no"].flatMap((answer) =>
    both.filter(({ expected }) => expected === answer).slice(0, count),
  );
}
