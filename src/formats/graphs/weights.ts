import type Fraction from "fraction.js";
import { InputError, quote } from "../../core/errors.js";
import { fraction, parseRational } from "../../core/exact.js";
import { memoised } from "../../core/lists.js";
import { commaReader, isNumeral } from "../cells.js";
import type { Reading } from "../reader.js";
import type { Attributes } from "./sketch.js";

const ONE = fraction(1n);
/** Numeric attributes that are never weights, and so not worth a notice. */
const LABELS = /^(id|label|name|key|index|group|x|y|z|pos)$/i;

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
  const numeric = names.filter((known) =>
    attributes.get(known)?.every((text) => text === undefined || isNumeral(text)),
  );
  if (given !== undefined)
    throw new InputError(
      flag,
      `no ${kind} has the attribute ${quote(given)}; give ${[...numeric.map(quote), "none"].join(" or ")}`,
    );
  const others = numeric.filter((known) => !LABELS.test(known));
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
  const texts = Array.from({ length: count }, (_, i) => attributes.get(name)?.[i]?.trim() ?? "");
  const plain = texts.some((text) => text.includes(",")) ? commaReader(texts, placeOf, reading) : String;
  let at = 0;
  const read = memoised((text: string) => {
    const weight = parseRational(plain(text), `${placeOf(at)}, ${name}`);
    if (weight.s > 0n && (weight.n > 0n || kind === "edge")) return weight;
    throw new InputError(
      placeOf(at),
      `expected a positive weight, got ${text}; --${kind}-weights none leaves the weights out`,
    );
  });
  for (; at < count; at++) if (texts[at] !== "") weights[at] = read(texts[at]);
  const missing = texts.indexOf("");
  if (missing >= 0)
    reading.notify(`${placeOf(missing)} has no ${name}, so it weighs 1, as does any other ${kind} with none`);
  return weights;
}
