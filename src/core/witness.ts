import type Fraction from "fraction.js";
import { InputError, quote } from "./errors.js";
import { fraction, sum } from "./exact.js";
import { type Graph, positionsOf } from "./graph.js";
import { type GraphInstance, type Instance, isGraphInstance, partCount } from "./instance.js";
import { complement } from "./lists.js";
import { costOfParts, countParts, type Part, renameParts, usedCopies } from "./parts.js";
import { allowsOutliers } from "./problems.js";
import {
  isGraphQuestion,
  type NumberQuestion,
  type Question,
  type Shape,
  type Solution,
  shapeOf,
} from "./question.js";

/** Each part lists zero-based positions in `numbers`. */
export interface NumberWitness {
  readonly parts: readonly (readonly number[])[];
}

export interface GraphWitness {
  readonly parts: readonly Part[];
}

export type Witness = NumberWitness | GraphWitness;

// Each function named "fault" returns the first thing that is wrong, or undefined when all is well.

function numbersFault(question: NumberQuestion, parts: NumberWitness["parts"]): string | undefined {
  const { problem, numbers } = question;
  const wanted = partCount(question);
  if (parts.length !== wanted) return `expected ${wanted} parts, got ${parts.length}`;
  const seen = new Set<number>();
  for (const position of parts.flat()) {
    if (!Number.isInteger(position) || position < 0 || position >= numbers.length) {
      return `there is no position ${position}`;
    }
    if (seen.has(position)) return `position ${position} is used twice`;
    seen.add(position);
  }
  if (seen.size < numbers.length) return `position ${complement([...seen], numbers.length)[0]} is in no part`;

  const total = sum(numbers);
  const size =
    problem === "equipartition" || problem === "three-partition" ? numbers.length / wanted : undefined;
  for (const [i, part] of parts.entries()) {
    if (part.length === 0) return `parts[${i}] is empty`;
    if (size && part.length !== size) return `parts[${i}] has ${part.length} numbers, not ${size}`;
    const share = sum(part.map((position) => numbers[position]));
    const due =
      problem === "subset-average"
        ? fraction(total * BigInt(part.length), BigInt(numbers.length))
        : fraction(total, BigInt(wanted));
    if (!due.equals(fraction(share))) return `parts[${i}] sums to ${share}, not ${due.toFraction()}`;
  }
  return undefined;
}

function partsFault(
  { problem, network, k }: Shape,
  parts: readonly Part<number>[],
  bound: Fraction | undefined,
  name: (v: number) => string,
): string | undefined {
  for (const [i, { take, times }] of parts.entries()) {
    if (take.size === 0) return `parts[${i}] is empty`;
    for (const count of take.values()) if (count < 1n || times < 1n) return `parts[${i}] has a count below 1`;
  }
  if (countParts(parts) !== k) return `expected ${k} parts, got ${countParts(parts)}`;
  const used = usedCopies(network, parts);
  const covering = !allowsOutliers(problem);
  for (let v = 0; v < used.length; v++) {
    const count = used[v];
    const copies = network.copies[v];
    if (count > copies) return `vertex ${name(v)} is used ${count} times, and the graph has ${copies} of it`;
    if (covering && count < copies) return `vertex ${name(v)} is in no part`;
  }
  if (!bound) return undefined;
  const cost = costOfParts(problem, network, parts);
  if (cost.compare(bound) > 0) return `the cost ${cost.toFraction()} exceeds the bound ${bound.toFraction()}`;
  return undefined;
}

export function solutionFault(question: Question, solution: Solution): string | undefined {
  if (!isGraphQuestion(question)) return numbersFault(question, solution as NumberWitness["parts"]);
  const bound = fraction(question.bound.n, question.bound.d);
  return partsFault(question, solution as Part<number>[], bound, String);
}

/** The parts with positions for ids, and -1 for an id that the graph lacks. */
export function byPosition(graph: Graph, parts: readonly Part[]): Part<number>[] {
  const positions = positionsOf(graph);
  return renameParts(parts, (id) => positions.get(id) ?? -1);
}

export function witnessOf(instance: Instance, solution: Solution): Witness {
  if (isGraphInstance(instance)) {
    const ids = instance.graph.vertices.map(({ id }) => id);
    return { parts: renameParts(solution as Part<number>[], (v) => ids[v]) };
  }
  const parts = (solution as NumberWitness["parts"]).map((part) => part.toSorted((a, b) => a - b));
  return { parts: parts.sort((a, b) => a[0] - b[0]) };
}

/** Why the witness does not show that the answer is yes, or undefined if it does. */
export function witnessFault(instance: Instance, witness: Witness): string | undefined {
  if (witness.parts.some((part) => Array.isArray(part) === isGraphInstance(instance))) {
    return `its parts are not those of a ${instance.problem} witness`;
  }
  if (!isGraphInstance(instance)) return numbersFault(instance, (witness as NumberWitness).parts);
  const { graph, bound } = instance;
  const { parts } = witness as GraphWitness;
  const placed = byPosition(graph, parts);
  for (const [i, { take }] of placed.entries()) {
    const stray = [...take.keys()].indexOf(-1);
    if (stray >= 0) return `unknown vertex ${quote([...parts[i].take.keys()][stray])}`;
  }
  return partsFault(shapeOf(instance), placed, bound, (v) => quote(graph.vertices[v].id));
}

/** The largest or the mean ratio of the parts, whatever the instance's bound. */
export function costOf(instance: GraphInstance, witness: GraphWitness): Fraction {
  const fault = witnessFault({ ...instance, bound: undefined }, witness);
  if (fault) throw new InputError("witness", fault);
  return costOfParts(instance.problem, shapeOf(instance).network, byPosition(instance.graph, witness.parts));
}
