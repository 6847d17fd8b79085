import { copiesOf } from "../../core/graph.js";
import { type Instance, isGraphInstance } from "../../core/instance.js";
import type { Part } from "../../core/parts.js";
import { isGraphProblem, type Problem } from "../../core/problems.js";
import type { GraphWitness, NumberWitness, Witness } from "../../core/witness.js";

// How instances and witnesses are written by hand, in the fields of an answer file.

export type Fields = Readonly<Record<string, string>>;

export const notations: Fields = {
  numbers: "the numbers, as in: 3 1 1 2",
  k: "a whole number",
  bound: "a fraction, as in: 2/15",
  vertices: "each with its weight, as in: a=5 b=7. For 6 vertices of weight 2, write c=2*6",
  edges: "each with its weight, as in: a-b=1 b-c=4. An edge to c=2*6 goes to all 6",
  parts: "each part in braces, as in: {a b} {c}. For 6 parts with one c each, write {c}*6",
  groups: "the numbers of each group in braces, as in: {3 1} {2 2}",
};

export const witnessField = (problem: Problem): string => (isGraphProblem(problem) ? "parts" : "groups");

const times = (count: bigint) => (count > 1n ? `*${count}` : "");

export function spellInstance(instance: Instance): Fields {
  if (!isGraphInstance(instance))
    return { numbers: instance.numbers.join(" "), ...(instance.k && { k: `${instance.k}` }) };
  const { graph, k, bound } = instance;
  return {
    vertices: graph.vertices.map((v) => `${v.id}=${v.weight.toFraction()}${times(copiesOf(v))}`).join(" "),
    edges: graph.edges.map((e) => `${e.source}-${e.target}=${e.weight.toFraction()}`).join(" "),
    k: `${k}`,
    bound: `${bound?.toFraction()}`,
  };
}

export function spellWitness(instance: Instance, witness: Witness): string {
  const spell = ({ take, times: count }: Part) =>
    `{${[...take].map(([id, copies]) => id + times(copies)).join(" ")}}${times(count)}`;
  if (isGraphInstance(instance)) return (witness as GraphWitness).parts.map(spell).join(" ");
  return (witness as NumberWitness).parts
    .map((part) => `{${part.map((i) => instance.numbers[i]).join(" ")}}`)
    .join(" ");
}
