import { roughly } from "./exact.js";

/** A count and its noun, as in "1,545 vertices". */
export const counted = (count: bigint | number, one: string, many = `${one}s`): string =>
  `${roughly(BigInt(count))} ${Number(count) === 1 ? one : many}`;
