import type Fraction from "fraction.js";
import { InputError, quote } from "../../core/errors.js";
import { fraction, parseRational } from "../../core/exact.js";
import { isNumeral } from "../cells.js";
import { commaReader } from "../commas.js";
import type { Reading } from "../reader.js";
import type { Attributes, Column } from "./columns.js";

const ONE = fraction(1n);
/** Numeric attributes that are never weights, and so not worth a notice. */
const LABELS = {
  vertex: /^(id|label|name|key|index|group|x|y|z|pos|width|height)$/i,
  edge: /^((edge|link|row)[ _]?)?(id|name|key|index|group)$/i,
};

/** In place of the code of a text: the weight is not needed. */
export const UNUSED = -1;

function chooseAttribute(
  attributes: Attributes,
  kind: "vertex" | "edge",
  given: string | undefined,
  { notify }: Reading,
) {
  const names = [...attributes.keys()];
  const flag = `--${kind}-weights`;
  const wanted = given ?? "weight";
  const name =
    names.find((known) => known === wanted) ??
    names.find((known) => known.toLowerCase() === wanted.toLowerCase());
  if (name !== undefined) return name;
  const numeric = names.filter((known) => attributes.get(known)?.texts.slice(1).every(isNumeral));
  if (given !== undefined)
    throw new InputError(
      flag,
      `no ${kind} has the attribute ${quote(given)}; give ${[...numeric.map(quote), "none"].join(" or ")}`,
    );
  const others = numeric.filter((known) => !LABELS[kind].test(known));
  if (others.length > 0)
    notify(
      `every ${kind} weighs 1, and ${others.map(quote).join(", ")} is left out; ${flag} ${others[0]} takes it for the weight`,
    );
  return undefined;
}

/** The weight of each vertex or edge by position, from the attribute that is chosen. An edge may weigh 0. */
export function weightsOf(
  attributes: Attributes,
  kind: "vertex" | "edge",
  count: number,
  placeOf: (position: number) => string,
  reading: Reading,
): Fraction[] {
  const given = kind === "vertex" ? reading.vertexWeights : reading.edgeWeights;
  const ignored = given === "none" || (given === "degree" && kind === "vertex");
  const name = ignored ? undefined : chooseAttribute(attributes, kind, given, reading);
  const weights = Array<Fraction>(count).fill(ONE);
  if (name === undefined) return weights;
  const { texts, codes } = attributes.get(name) as Column;
  const plain = commaReader(texts, (code) => placeOf(codes.all().indexOf(code)), reading);
  function read(text: string, position: number): Fraction {
    // The place is put together only for an error.
    const weight = /^\d+$/.test(text)
      ? fraction(BigInt(text))
      : parseRational(plain(text), `${placeOf(position)}, ${name}`);
    if (weight.s > 0n && (weight.n > 0n || kind === "edge")) return weight;
    throw new InputError(
      placeOf(position),
      `expected a positive weight, got ${text}; --${kind}-weights none leaves the weights out`,
    );
  }
  const known = Array<Fraction | undefined>(texts.length).fill(undefined);
  let missing = -1;
  for (let position = count - 1; position >= 0; position--) if (codes.at(position) === 0) missing = position;
  for (let position = 0; position < count; position++) {
    const code = codes.at(position);
    if (code === 0 || code === UNUSED) continue;
    known[code] ??= read(texts[code], position);
    weights[position] = known[code];
  }
  if (missing >= 0)
    reading.notify(`${placeOf(missing)} has no ${name}, so it weighs 1, as does any other ${kind} with none`);
  return weights;
}
