import { InputError, quote } from "../../core/errors.js";
import { fraction, parseInteger, parseRational, sum } from "../../core/exact.js";
import { checkInstance, type Instance, isGraphInstance } from "../../core/instance.js";
import { range } from "../../core/lists.js";
import type { Part } from "../../core/parts.js";
import { isGraphProblem, type Problem } from "../../core/problems.js";
import type { Witness } from "../../core/witness.js";
import { type Fields, notations, witnessField } from "./notation.js";

// Reads that notation, with the liberties that people take.

/** Takes the forms that word processors and phones put in place of plain ones, and any letter case. */
const tidied = (text: string) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\u2010-\u2015\u2212]|--/g, "-")
    .replace(/×|(?<=[\d})\]]\s*)x(?=\s*\d+(?![\d\s]*[-=]))/g, "*")
    .replace(/(?<=\p{L})_(?=\d)/gu, "")
    .replace(/\band\b|\.\s*$/g, " ")
    .replace(/\s*([-=*/])\s*/g, "$1");

/** For one field, other ways to write it. */
const respellings: Record<string, (text: string) => string> = {
  // As in "u (12)" and "v x6 (3)", which is how reports print them.
  vertices: (text) =>
    text.replace(
      /(?:(?:\*|(?<=\p{L}) x)(\d+))?\s*\(([\d./]+)\)/gu,
      (_, copies = "1", weight) => `=${weight}*${copies}`,
    ),
  edges: (text) =>
    text
      .replace(/\s*\(([\d./]+)\)/g, "=$1")
      .replace(/[({]\s*([^\s,(){}]+)\s*,\s*([^\s,(){}=]+)\s*[)}]/g, "$1-$2"),
  // As in "5/(12 + 21) = 5/33".
  bound: (text) =>
    text
      .replace(/.*=/, "")
      .replace(/\((\d+(?:\s*\+\s*\d+)*)\)/g, (_, terms) => `${sum(terms.split("+").map(BigInt))}`),
  k: (text) => text.replace(/.*=/, ""),
  // As in "1 + 2 = 3".
  groups: (text) => (/^[\d\s+]+(=[\d\s+]+)+$/.test(text) ? `{${text.replaceAll("=", "} {")}}` : text),
};

const plainly = (field: string, text: string) => respellings[field]?.(tidied(text)) ?? tidied(text);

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
    return plainly(field, fields[field]).replace(/[{}[\]()]/g, " ");
  };
  const k =
    isGraphProblem(problem) || problem === "subset-average" ? parseInteger(text("k"), "k") : undefined;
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
  const [text, form] = [plainly(field, written), /[{[(]([^{}[\]()]*)[}\])](?:\*(\d+))?/g];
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
