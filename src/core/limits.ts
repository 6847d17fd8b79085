import { InputError } from "./errors.js";
import { roughly } from "./exact.js";

/** Sizes past which an input or an output is refused before it is built. */
export interface Limits {
  /** Megabytes of one file, after any gzip is undone. Default 256. */
  readonly maxMegabytes?: number;
  /** Digits of one number. Default 100,000. */
  readonly maxDigits?: number;
  /** Levels of brackets in JSON. Default 100. */
  readonly maxNesting?: number;
  /** Numbers, or vertex and edge entries, that a header may announce or a reduction may list. Default 3,000,000. */
  readonly maxEntries?: number;
  /** Vertices, and also edges, in a format that has no `copies`. Default 20,000,000. */
  readonly maxVertices?: number;
}

export const defaultLimits: Required<Limits> = {
  maxMegabytes: 256,
  maxDigits: 100_000,
  maxNesting: 100,
  maxEntries: 3_000_000,
  maxVertices: 20_000_000,
};

export const limitOf = (limits: Limits, name: keyof Limits): number => limits[name] ?? defaultLimits[name];

/** `fact` says what is too large, as in "the header announces 12 vertices". */
export function checkWithin(
  limits: Limits,
  name: keyof Limits,
  size: bigint | number,
  place: string,
  fact: string,
): void {
  const most = limitOf(limits, name);
  if (size <= most) return;
  const flag = name.replace("max", "--max-").toLowerCase();
  throw new InputError(
    place,
    `${fact}; ${flag} allows ${Number.isInteger(most) ? roughly(BigInt(most)) : most}`,
  );
}
