import seedrandom from "seedrandom";
import { bitLength } from "./exact.js";

export interface Random {
  /** Uniform on low..high, at any magnitude. */
  between(low: bigint, high: bigint): bigint;
  /** Uniform on 0..count - 1. */
  index(count: number): number;
  shuffled<T>(items: readonly T[]): T[];
}

/** The same seed always gives the same stream. */
export function seeded(seed: string | number): Random {
  // ARC4 repeats a short key, so without a terminator "1" and "11" would be one seed.
  const source = seedrandom(`${seed}\0`);

  function between(low: bigint, high: bigint): bigint {
    if (high < low) throw new RangeError(`expected low <= high, got ${low} and ${high}`);
    const bits = bitLength(high - low);
    for (;;) {
      let words = 0n;
      for (let drawn = 0; drawn < bits; drawn += 32) words = (words << 32n) | BigInt(source.int32() >>> 0);
      const offset = BigInt.asUintN(bits, words);
      if (offset <= high - low) return low + offset;
    }
  }
  const index = (count: number) => Number(between(0n, BigInt(count - 1)));

  function shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = index(i + 1);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }
  return { between, index, shuffled };
}
