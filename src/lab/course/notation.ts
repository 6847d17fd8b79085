import { InputError, quote } from "../../core/errors.js";
import { fraction, parseInteger, parseRational } from "../../core/exact.js";
import { copiesOf } from "../../core/graph.js";
import { checkInstance, type Instance, isGraphInstance } from "../../core/instance.js";
import { range } from "../../core/lists.js";
import type { Part } from "../../core/parts.js";
import { isGraphProblem, type Problem } from "../../core/problems.js";
import type { GraphWitness, NumberWitness, Witness } from "../../core/witness.js";

// How instances and witnesses are written by hand, in the fields of an answer file.

export type Fields = Readonly<Record<string, string>>;

export const notations: Fields = {
  numbers: "the numbers, as in: 3 1 1 2",
  k: "a whole number",
  bound: "a fraction, as in: 2/15",
  vertices: "each with its weight, as in: a=5 b=7. For 6 alike, write c=2*6",
  edges: "each with its weight, as in: a-b=1 b-c=4. An edge to alike vertices goes to each",
  parts: "each part in braces, as in: {a b} {c}. For 6 alike, write {c}*6",
  groups: "the numbers of each group in braces, as in: {3 1} {2 2}",
};

export const instanceFields = (problem: Problem): string[] =>
  isGraphProblem(problem)
    ? ["vertices", "edges", "k", "bound"]
    : problem === "subset-average"
      ? ["numbers", "k"]
      : ["numbers"];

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

/** Takes the forms that word processors and phones put in place of plain ones, and any letter case. */
const tidied = (text: string) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\u2010-\u2015\u2212]|--/g, "-")
    .replace(/×|(?<=[\d})\]]\s*)x(?=\s*\d)/g, "*")
    .replace(/(?<=\p{L})_(?=\d)/gu, "")
    .replace(/\s*([-=*/])\s*/g, "$1");

const wordsIn = (text: string) => text.split(/[\s,;+]+/).filter(Boolean);

function matching(text: string, form: RegExp, field: string): string[][] {
  return wordsIn(text).map((word) => {
    const found = form.exec(word);
    if (!found) throw new InputError(field, `cannot read ${quote(word)}; expected ${notations[field]}`);
    return found.slice(1);
  });
}

export function readInstanceFields(problem: Problem, fields: Fields): Instance {
  const text = (field: string) => {
    if (!fields[field]?.trim()) throw new InputError(field, "it is empty");
    return tidied(fields[field]).replace(/[{}[\]()]/g, " ");
  };
  const k = instanceFields(problem).includes("k") ? parseInteger(text("k"), "k") : undefined;
  const instance: Instance = isGraphProblem(problem)
    ? {
        problem,
        k: k as bigint,
        bound: parseRational(text("bound"), "bound"),
        graph: {
          vertices: matching(text("vertices"), /^([^-=*]+)=([\d./]+)(?:\*(\d+))?$/, "vertices").map(
            ([id, weight, copies = "1"]) => ({
              id,
              weight: parseRational(weight, "vertices"),
              copies: BigInt(copies),
            }),
          ),
          edges: matching(text("edges"), /^([^-=]+)-([^-=]+)(?:=([\d./]+))?$/, "edges").map(
            ([source, target, weight]) => ({
              source,
              target,
              weight: weight ? parseRational(weight, "edges") : fraction(1n),
            }),
          ),
        },
      }
    : {
        problem,
        numbers: wordsIn(text("numbers")).map((word) => parseInteger(word, "numbers")),
        ...(k !== undefined && { k }),
      };
  checkInstance(instance);
  return instance;
}

const MAX_REPEATS = 1000n;

/** The witness is not yet checked. A number stands for any position that holds it and is still free. */
export function readWitnessField(instance: Instance, written: string): Witness {
  const field = witnessField(instance.problem);
  const [text, form] = [tidied(written), /[{[(]([^{}[\]()]*)[}\])](?:\*(\d+))?/g];
  const sets = [...text.matchAll(form)].map(([, inside, count = "1"]) => ({ inside, count: BigInt(count) }));
  if (sets.length === 0 || /[^\s,;{}[\]]/.test(text.replace(form, "")))
    throw new InputError(field, `cannot read ${quote(written)}; expected ${notations[field]}`);
  if (isGraphInstance(instance)) {
    const parts = sets.map(({ inside, count }): Part => {
      const take = new Map<string, bigint>();
      for (const [id, copies = "1"] of matching(inside, /^([^*]+)(?:\*(\d+))?$/, field))
        take.set(id, (take.get(id) ?? 0n) + BigInt(copies));
      return { take, times: count };
    });
    return { parts };
  }
  const free: (bigint | undefined)[] = [...instance.numbers];
  function place(word: string): number {
    const position = free.indexOf(parseInteger(word, field));
    if (position < 0) throw new InputError(field, `${word} is used more often than the instance has it`);
    free[position] = undefined;
    return position;
  }
  return {
    parts: sets.flatMap(({ inside, count }) =>
      range(Number(count < MAX_REPEATS ? count : MAX_REPEATS)).map(() => wordsIn(inside).map(place)),
    ),
  };
}
