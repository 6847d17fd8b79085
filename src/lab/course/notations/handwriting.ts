import { InputError, quote } from "../../../core/errors.js";
import { sum } from "../../../core/exact.js";
import type { Data } from "../../../core/instance.js";
import type { Witness } from "../../../core/witness.js";

// What the notations share: they are read with the liberties that people take.

export type Fields = Readonly<Record<string, string>>;

/** How one kind of data and its witnesses are written by hand, in the fields of an answer file. */
export interface Notation<D = Data, W = Witness> {
  readonly witnessField: string;
  spell(data: D): Fields;
  /** `written` gives the text of a field, which is not empty. */
  read(written: (field: string) => string): D;
  spellWitness(data: D, witness: W): string;
  /** The witness is not yet checked. */
  readWitness(data: D, written: string): W;
  /** How a student's data differs from the right one, in more than order and names. */
  difference(given: D, wanted: D): string | undefined;
}

/** How each field is written, for the answer file and for messages. */
const hints: Fields = {
  numbers: "the numbers, as in: 3 1 1 2",
  k: "a whole number",
  bound: "a fraction, as in: 2/15",
  vertices: "each with its weight, as in: a=5 b=7. For 6 vertices of weight 2, write c=2*6",
  edges: "each with its weight, as in: a-b=1 b-c=4. An edge to c=2*6 goes to all 6",
  parts: "each part in braces, as in: {a b} {c}. For 6 parts with one c each, write {c}*6",
  groups: "the numbers of each group in braces, as in: {3 1} {2 2}",
  variables: "their count",
  clauses: "each in brackets, with a minus for not, as in: (1 -2 3) (-1 2). For no clause, write none",
  true: "the variables that are true, in braces, as in: {1 3}",
  size: "the count of values in each coordinate",
  triples: "each in brackets, as in: (0 1 0) (1 0 1). For no triple, write none",
  values: "the value of each number in turn, as in: 5 2 2 1",
  taken: "the places in the list of those that are taken, counted from 1, as in: {1 3}",
  data: "JSON, on one line",
  witness: "JSON, on one line",
};

export const hintFor = (field: string): string => (Object.hasOwn(hints, field) ? hints[field] : "a number");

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

export const plainly = (field: string, text: string) => respellings[field]?.(tidied(text)) ?? tidied(text);

export const wordsIn = (text: string) => text.split(/[\s,;+]+/).filter(Boolean);

export function matching(text: string, form: RegExp, field: string): string[][] {
  return wordsIn(text).map((word) => {
    const found = form.exec(word);
    if (!found) throw new InputError(field, `cannot read ${quote(word)}; expected ${hintFor(field)}`);
    return found.slice(1);
  });
}

/** The text of a field with no brackets around its parts. */
export const unbracketed = (field: string, text: string): string =>
  plainly(field, text).replace(/[{}[\]()]/g, " ");

/** Each set in brackets, and how often it is meant, as in "{a b} {c}*6". */
export function setsIn(field: string, written: string): { inside: string; count: bigint }[] {
  const [text, form] = [plainly(field, written), /[{[(]([^{}[\]()]*)[}\])](?:\*(\d+))?/g];
  const sets = [...text.matchAll(form)].map(([, inside, count = "1"]) => ({ inside, count: BigInt(count) }));
  if (sets.length === 0 || /[^\s,;{}[\]]/.test(text.replace(form, "")))
    throw new InputError(field, `cannot read ${quote(written)}; expected ${hintFor(field)}`);
  return sets;
}
