import { InputError } from "../core/errors.js";
import type { Parameter } from "./define.js";

export const numberOfParts: Parameter = { scale: "count", meaning: "the number of parts" };

/** No part is empty, so there are at most as many as there are `items`. */
export function checkParts(k: bigint, most: bigint, items: string): undefined {
  if (k < 1n || k > most)
    throw new InputError("k", `expected 1 to ${most}, the number of ${items}, got ${k}`);
}
