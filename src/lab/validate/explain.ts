import type { Item } from "../../../reductions/pieces.js";
import { InputError } from "../../core/errors.js";
import { fraction, sum } from "../../core/exact.js";
import { type Instance, isGraphInstance, type NumberInstance, partCount } from "../../core/instance.js";
import type { NumberWitness, Witness } from "../../core/witness.js";
import { describeInstance, describeParts } from "../describe.js";
import { Failure } from "./failure.js";
import { textOfData } from "./plain.js";
import { admitWitness, type Decided } from "./subject.js";
import type { Bench, Trial } from "./trial.js";

const indented = (title: string, lines: readonly string[]) => [title, ...lines.map((line) => `  ${line}`)];

function instanceLines(title: string, instance: unknown, known: boolean, decided?: Decided): string[] {
  const head = decided ? `${title}, which is a ${decided.answer.toUpperCase()}:` : `${title}:`;
  return indented(
    head,
    known ? describeInstance(instance as Instance) : [textOfData(instance).slice(0, 2000)],
  );
}

const witnessLines = ({ claim, instance }: Decided, witness: unknown) =>
  claim ? describeParts(instance as Instance, witness as Witness) : [textOfData(witness).slice(0, 2000)];

/** What is wrong with some of the source's numbers as one part of a solution. */
function groupFault(source: NumberInstance, group: readonly number[]): string | undefined {
  const { problem, numbers } = source;
  const [total, share, count] = [sum(numbers), sum(group.map((i) => numbers[i])), BigInt(group.length)];
  const parts = BigInt(partCount(source));
  if (problem === "subset-average") {
    const [own, due] = [fraction(share, count), fraction(total, BigInt(numbers.length))];
    return own.equals(due) ? undefined : `an average of ${own.toFraction()}, not ${due.toFraction()}`;
  }
  if (share * parts !== total) return `a sum of ${share}, not ${fraction(total, parts).toFraction()}`;
  const size = BigInt(numbers.length) / parts;
  return problem === "partition" || count === size ? undefined : `${count} numbers, not ${size}`;
}

/** The source's numbers as extract groups them, or undefined if it cannot. */
async function readBack({ candidate }: Bench, { instance, constants = {} }: Trial, witness: unknown) {
  if (!candidate.extract) return undefined;
  const source = instance as NumberInstance;
  try {
    const { parts } = admitWitness(source, await candidate.call("extract", source, witness, constants));
    return (parts as NumberWitness["parts"]).filter(
      (part) => part.length > 0 && part.every((i) => i in source.numbers),
    );
  } catch (error) {
    if (error instanceof Failure || error instanceof InputError) return undefined;
    throw error;
  }
}

/** A solution of the target, with the source's numbers that each part stands for, and the parts that cheat. */
async function cheatLines(bench: Bench, trial: Trial, target: Decided, witness: unknown): Promise<string[]> {
  const source = trial.source?.claim?.instance;
  if (!target.claim || !source || isGraphInstance(source)) return witnessLines(target, witness);
  const { numbers } = source;
  const pieces = await bench.candidate.call("pieces", numbers.length).catch(() => []);
  const groups = await readBack(bench, trial, witness);
  const spell = (group: readonly number[]) => `{${group.map((i) => numbers[i]).join(", ")}}`;
  const lines = describeParts(target.claim.instance, witness as Witness, (items: Item[]) => {
    const held = [...pieces.keys()].filter((i) => items.includes(pieces[i][0]));
    if (held.length === 0) return "";
    const cheats = (groups ?? [held]).some(
      (group) => group.some((i) => held.includes(i)) && groupFault(source, group),
    );
    return `; holds ${spell(held)}${cheats ? " and cheats" : ""}`;
  });
  if (!groups?.some((group) => groupFault(source, group))) return lines;
  const faults = groups.map((group) => `${spell(group)}: ${groupFault(source, group) ?? "right"}`);
  return [...lines, ...indented("Read back by extract:", faults)];
}

/** A failed trial in words. */
export async function explain(bench: Bench, trial: Trial): Promise<string[]> {
  const { instance, source, target, constants = {}, warnings = [], failure, given } = trial;
  const settings = Object.entries(constants).map(([name, value]) => `${name} = ${value}`);
  const lines = instanceLines("The source", instance, typeof bench.candidate.from === "string", source);
  if (settings.length > 0) lines.push(...indented(`The constants: ${settings.join(", ")}`, warnings));
  if (!source || !target) return lines;
  lines.push(...instanceLines("The target", target.instance, target.claim !== undefined, target));
  const asData = (witness: unknown) => `  ${textOfData(witness).slice(0, 2000)}`;
  const mapping = (name: string, words: string[]) => [
    ...indented(`${name} was given:`, words),
    asData(given),
    "It returned:",
    asData(trial.made),
  ];
  switch (failure?.kind) {
    case "yes-became-no":
      return [...lines, ...indented("A solution of the source:", witnessLines(source, source.witness))];
    case "no-became-yes":
      return [
        ...lines,
        ...indented("A solution of the target:", await cheatLines(bench, trial, target, target.witness)),
      ];
    case "bad-lift":
      return [...lines, ...mapping("lift", source.claim ? witnessLines(source, given) : [])];
    case "bad-extract":
      return [
        ...lines,
        ...mapping("extract", target.claim ? await cheatLines(bench, trial, target, given) : []),
      ];
    default:
      return lines;
  }
}
