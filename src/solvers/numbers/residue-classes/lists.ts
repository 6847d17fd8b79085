import { mod } from "../../../core/exact.js";

/** Fingerprints are taken modulo this prime, just under 2³⁰, so that two add up within a small integer. */
export const PRIME = 1_073_741_789;
/** Scatters small numbers over all fingerprints. */
const SCATTER = 663_608_941n;

/** All subset sums of some items, in the order of their residues. */
export interface SumList {
  /** The sums with residue r stand from `first[r]` up to `first[r + 1]`. */
  readonly first: Int32Array;
  readonly residues: Int32Array;
  readonly prints: Int32Array;
  /** Bit i is set when item i is in the subset. */
  readonly subsets: Int32Array;
}

function sumsModulo(modulus: number, base: bigint, items: readonly bigint[]): Int32Array {
  const sums = new Int32Array(2 ** items.length);
  sums[0] = Number(mod(base, BigInt(modulus)));
  for (const [i, item] of items.entries()) {
    const step = Number(mod(item, BigInt(modulus))) - modulus;
    for (let size = 1 << i, at = 0; at < size; at++) {
      const raised = sums[at] + step;
      sums[size + at] = raised + ((raised >> 31) & modulus);
    }
  }
  return sums;
}

/** `base` is added to every sum. */
export function listSums(base: bigint, items: readonly bigint[], modulus: number): SumList {
  const plainResidues = sumsModulo(modulus, base, items);
  const plainPrints = sumsModulo(
    PRIME,
    base * SCATTER,
    items.map((item) => item * SCATTER),
  );
  const size = plainPrints.length;
  const first = new Int32Array(modulus + 1);
  for (let subset = 0; subset < size; subset++) first[plainResidues[subset]]++;
  for (let r = 0; r < modulus; r++) first[r + 1] += first[r];
  const [residues, prints, subsets] = [0, 1, 2].map(() => new Int32Array(size));
  for (let subset = 0; subset < size; subset++) {
    const at = --first[plainResidues[subset]];
    residues[at] = plainResidues[subset];
    prints[at] = plainPrints[subset];
    subsets[at] = subset;
  }
  return { first, residues, prints, subsets };
}

const isPrime = (q: number) => {
  for (let p = 2; p * p <= q; p++) if (q % p === 0) return false;
  return true;
};

/** Of a few primes from `least` up, the one that tells the most items apart, so that the classes are even. */
export function modulusFor(items: readonly bigint[], least: number): number {
  let best = { modulus: 0, spread: 0 };
  for (let modulus = Math.max(2, least), tried = 0; tried < 4; modulus++) {
    if (!isPrime(modulus)) continue;
    const spread =
      new Set([0n, ...items].map((item) => item % BigInt(modulus))).size /
      Math.min(modulus, items.length + 1);
    if (spread > best.spread) best = { modulus, spread };
    tried++;
  }
  return best.modulus;
}
