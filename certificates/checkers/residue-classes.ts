import type { Budget } from "../../src/core/budget.js";
import { GaveUp } from "../../src/core/errors.js";
import { mod, sum } from "../../src/core/exact.js";
import type { NumberQuestion } from "../../src/core/question.js";
import type { ArgumentOf } from "../evidence.js";
import { insist } from "../rejection.js";
import { toBalance } from "./sums.js";

/** A sum's tag is a multiple of it modulo a prime. Equal sums have equal tags. */
const TAGS = 1_000_000_007;
const tagOf = (x: bigint) => Number(mod(x * 618_033_989n, BigInt(TAGS)));

/** The subsets of `items` as bit masks, sorted by the residues of their sums, with the tags of those sums. */
function tableOf(start: bigint, items: readonly bigint[], modulus: number) {
  const [residues, tags] = [0, 1].map(() => new Int32Array(2 ** items.length));
  for (const [i, x] of [start, ...items].entries()) {
    const [residue, tag, size] = [Number(mod(x, BigInt(modulus))), tagOf(x), (1 << i) >> 1];
    for (let mask = 0; mask < Math.max(size, 1); mask++) {
      residues[size + mask] = (residues[mask] + residue) % modulus;
      tags[size + mask] = (tags[mask] + tag) % TAGS;
    }
  }
  const ends = new Int32Array(modulus + 1);
  for (const residue of residues) ends[residue + 1]++;
  for (let r = 1; r <= modulus; r++) ends[r] += ends[r - 1];
  const [masks, next] = [new Int32Array(tags.length), ends.slice()];
  for (let mask = 0; mask < masks.length; mask++) masks[next[residues[mask]]++] = mask;
  const sumAt = (at: number) => start + sum(items.filter((_, i) => (masks[at] >> i) & 1));
  return {
    ends,
    residues: masks.map((mask) => residues[mask]),
    tags: masks.map((mask) => tags[mask]),
    sumAt,
  };
}

/** The sums of `start` and a subset of `items`, as pairs from two tables. */
function sumsOf(start: bigint, items: readonly bigint[], modulus: number, budget: Budget) {
  const cut = Math.max(Math.min(items.length >> 1, 10), items.length - 21);
  const [few, many] = [tableOf(start, items.slice(0, cut), modulus), tableOf(0n, items.slice(cut), modulus)];
  let buffer = new Int32Array(0);
  const runOf = (residue: number, i: number) =>
    residue - few.residues[i] + (residue < few.residues[i] ? modulus : 0);
  const starts = new Int32Array(few.tags.length + 1);
  return {
    /** The tags of all the sums with one residue. */
    tagsIn(residue: number): Int32Array {
      const { ends, tags } = many;
      for (let i = 0; i < few.tags.length; i++) {
        const run = runOf(residue, i);
        starts[i + 1] = starts[i] + ends[run + 1] - ends[run];
        if (starts[i + 1] < 0) throw new GaveUp("a residue class is too large to check");
      }
      const size = starts[few.tags.length];
      budget.hold(16 * size);
      budget.tick(size + starts.length);
      if (size > buffer.length) buffer = new Int32Array(2 * size);
      const listed = buffer.subarray(0, size);
      for (let i = 0; i < few.tags.length; i++) {
        const base = few.tags[i] - TAGS;
        for (let at = starts[i], end = starts[i + 1], j = ends[runOf(residue, i)]; at < end; at++, j++) {
          const tag = base + tags[j];
          listed[at] = tag + ((tag >> 31) & TAGS);
        }
      }
      return listed;
    },
    /** The exact sum behind one place of the latest list. */
    sumAt(residue: number, at: number): bigint {
      budget.tick(starts.length);
      const i = starts.findIndex((start) => start > at) - 1;
      return few.sumAt(i) + many.sumAt(many.ends[runOf(residue, i)] + at - starts[i]);
    },
  };
}

/** The places in `tags` that share 21 bits with one of `others`, from bit `from` up. Equal tags are among them. */
function similar(tags: Int32Array, others: Int32Array, from: number, seen: Int32Array): number[] {
  seen.fill(0);
  for (let at = 0; at < others.length; at++)
    seen[(others[at] >> (from + 5)) & 0xffff] |= 1 << (others[at] >> from);
  const places: number[] = [];
  for (let at = 0; at < tags.length; at++) {
    if ((seen[(tags[at] >> (from + 5)) & 0xffff] >> (tags[at] >> from)) & 1) places.push(at);
  }
  return places;
}

function tagsAt(tags: Int32Array, places: readonly number[]): Int32Array {
  const chosen = new Int32Array(places.length);
  for (let i = 0; i < places.length; i++) chosen[i] = tags[places[i]];
  return chosen;
}

/**
 * In an even split, take the side without the first number. Its sum from the front of the list equals half the
 * total less its sum from the back. So the two have the same residue and the same tag, and each such pair is tried.
 */
export function checkResidueClasses(
  question: NumberQuestion,
  { modulus }: ArgumentOf<"residue-classes">,
  budget: Budget,
): void {
  const all = toBalance(question);
  if (sum(all) % 2n !== 0n) return;
  if (all.length > 80) throw new GaveUp("over 80 numbers are too many to check");
  budget.hold(32 * modulus + 40 * 2 ** Math.min(all.length / 2 - 10, 21));
  const middle = (all.length + 1) >> 1;
  const front = sumsOf(0n, all.slice(1, middle), modulus, budget);
  const taken = all.slice(middle).map((x) => -x);
  const back = sumsOf(sum(all) / 2n, taken, modulus, budget);
  const seen = new Int32Array(2 ** 16);
  for (let residue = 0; residue < modulus; residue++) {
    budget.note({ done: residue / modulus });
    const [fronts, backs] = [front.tagsIn(residue), back.tagsIn(residue)];
    const suspects = similar(backs, fronts, 0, seen);
    budget.hold(64 * suspects.length);
    const partners = similar(fronts, tagsAt(backs, suspects), 9, seen);
    budget.hold(64 * (suspects.length + partners.length));
    const partnerTags = new Set(tagsAt(fronts, partners));
    const close = suspects.filter((at) => partnerTags.has(backs[at]));
    const closeTags = new Set(tagsAt(backs, close));
    const wanted = new Set(close.map((at) => back.sumAt(residue, at)));
    const even = partners.some((at) => closeTags.has(fronts[at]) && wanted.has(front.sumAt(residue, at)));
    insist(!even, "the numbers do split evenly, or reach the target");
  }
}
