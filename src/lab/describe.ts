import type { Item } from "../../reductions/pieces.js";
import { fraction, sum } from "../core/exact.js";
import { copiesOf } from "../core/graph.js";
import { type GraphInstance, type Instance, isGraphInstance, type NumberInstance } from "../core/instance.js";
import { networkOf } from "../core/network.js";
import { type Part, ratioOf } from "../core/parts.js";
import { byPosition, type GraphWitness, type NumberWitness, type Witness } from "../core/witness.js";
import { counted } from "../core/words.js";

// Instances and witnesses in words, for reports, counterexamples and feedback.

const MOST_LINES = 24;
const MOST_TERMS = 16;

/** The first few items, and a last one that counts the others. */
export const abridged = (items: readonly string[], most: number): string[] =>
  items.length <= most ? [...items] : [...items.slice(0, most - 1), `... (${items.length - most + 1} more)`];

/** An id that could be misread, or could steer a terminal, is quoted. */
export const showId = (id: string) => (/^[\p{L}\p{N}_.'-]+$/u.test(id) ? id : JSON.stringify(id));

const showCopies = (id: string, count: bigint) => (count > 1n ? `${showId(id)} x${count}` : showId(id));

export function describeInstance(instance: Instance): string[] {
  const list = (terms: string[]) => abridged(terms, MOST_LINES).join(", ") || "none";
  if (!isGraphInstance(instance)) {
    const { problem, numbers, k } = instance;
    return [`${problem} of ${list(numbers.map(String))}${k ? `, with k = ${k}` : ""}`];
  }
  const { problem, graph, k, bound } = instance;
  return [
    `${problem} with k = ${k}${bound ? ` and the bound ${bound.toFraction()}` : ""}`,
    `vertices: ${list(graph.vertices.map((v) => `${showCopies(v.id, copiesOf(v))} (${v.weight.toFraction()})`))}`,
    `edges: ${list(graph.edges.map((e) => `${showId(e.source)} - ${showId(e.target)} (${e.weight.toFraction()})`))}`,
  ];
}

/** Gives the words that follow the line of a part. */
type Remark = (items: Item[]) => string;

function numberLines(
  { problem, numbers }: NumberInstance,
  { parts }: NumberWitness,
  remark: Remark,
): string[] {
  return parts.map((part) => {
    const values = part.map((position) => numbers[position]);
    const average = fraction(sum(values), BigInt(values.length)).toFraction();
    const line = `${abridged(values.map(String), MOST_TERMS).join(" + ")} = ${sum(values)}`;
    return (problem === "subset-average" ? `${line}, average ${average}` : line) + remark([...part]);
  });
}

function describePart({ take, times }: Part): string {
  const members = [...take].map(([id, count]) => showCopies(id, count));
  return `${times > 1n ? `${counted(times, "part")} ` : ""}{${abridged(members, MOST_TERMS).join(", ")}}`;
}

/** Parts of several vertices come first, as they are the ones that tell something. */
function graphLines({ graph }: GraphInstance, witness: GraphWitness, remark: Remark): string[] {
  const network = networkOf(graph);
  const parts = witness.parts.toSorted((a, b) => b.take.size - a.take.size);
  return byPosition(graph, parts).map(
    (part, i) =>
      `${describePart(parts[i])}, ratio ${ratioOf(network, part).toFraction()}${remark([...parts[i].take.keys()])}`,
  );
}

/** A line for each part of a valid witness, in the instance's own numbers or ids. */
export function describeParts(instance: Instance, witness: Witness, remark: Remark = () => ""): string[] {
  const lines = isGraphInstance(instance)
    ? graphLines(instance, witness as GraphWitness, remark)
    : numberLines(instance, witness as NumberWitness, remark);
  return abridged(lines, MOST_LINES);
}
