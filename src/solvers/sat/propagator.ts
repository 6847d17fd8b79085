import { type Clauses, HEADER } from "./clauses.js";
import { Watches } from "./watches.js";

/** Each watched clause is in one tier. A tier is read only when those before it force nothing more. */
export const [NEEDED, LIKELY, UNLIKELY] = [0, 1, 2];
const TIERS = 3;
const UNWATCHED = -1;

/** In place of a clause: no conflict, or no reason. */
export const NONE = -1;

/**
 * Unit propagation: when all literals of a clause but one are false, that one is made true, and the clause is its
 * reason. A clause with only false literals is a conflict. A clause is read only when one of its first two literals,
 * which are watched, becomes false.
 */
export class Propagator {
  /** For each literal: 1 if it is true, -1 if it is false, and 0 if it is open. */
  readonly values: Int8Array;
  /** The true literals, in the order in which they became true. */
  readonly trail: Int32Array;
  length = 0;
  /** For each variable with a value: the place of its reason, and its position on the trail. */
  readonly reasons: Int32Array;
  readonly positions: Int32Array;
  readonly #clauses: Clauses;
  readonly #tiers: Int8Array;
  readonly #watches: Watches;
  /** For each tier: how many literals of the trail it has dealt with. */
  readonly #heads = new Int32Array(TIERS);
  /** For each tier: how far it has read the list of the next literal. */
  readonly #offsets = new Int32Array(TIERS);

  /** `variables` is one more than the largest variable. */
  constructor(clauses: Clauses, variables: number, mostClauses = clauses.count) {
    this.values = new Int8Array(2 * variables);
    this.trail = new Int32Array(variables);
    this.reasons = new Int32Array(variables);
    this.positions = new Int32Array(variables);
    this.#clauses = clauses;
    this.#tiers = new Int8Array(mostClauses).fill(UNWATCHED);
    this.#watches = new Watches(2 * variables * TIERS);
  }

  get bytes(): number {
    return this.#watches.pool.byteLength + this.#tiers.length + (14 + 24 * TIERS) * this.trail.length;
  }

  assign(literal: number, reason: number): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.reasons[literal >> 1] = reason;
    this.positions[literal >> 1] = this.length;
    this.trail[this.length++] = literal;
  }

  /** Goes back to a length of the trail at which nothing more was forced. */
  undo(length: number): void {
    while (this.length > length) {
      const literal = this.trail[--this.length];
      this.values[literal] = 0;
      this.values[literal ^ 1] = 0;
    }
    for (let tier = 0; tier < TIERS; tier++) {
      this.#heads[tier] = length;
      this.#offsets[tier] = 0;
    }
  }

  /** Adds a clause and propagates. Returns the place of a conflict, or NONE. */
  add(place: number, tier: number): number {
    const { data } = this.#clauses;
    const first = place + HEADER;
    let open = 0;
    for (let i = first; i < first + data[place]; i++) {
      const literal = data[i];
      // This clause will be removed before its true literal is undone, so it can never force anything.
      if (this.values[literal] > 0) return NONE;
      if (this.values[literal] < 0) continue;
      data[i] = data[first + open];
      data[first + open++] = literal;
    }
    if (open === 0) return place;
    if (open === 1) this.assign(data[first], place);
    else this.#watch(place, tier);
    return this.propagate();
  }

  /** Adds a clause that forces its first literal. Of the others, the second must have been made false last. */
  force(place: number): void {
    const { data } = this.#clauses;
    if (data[place] > 1) this.#watch(place, NEEDED);
    this.assign(data[place + HEADER], place);
  }

  remove(place: number): void {
    const { data } = this.#clauses;
    const tier = this.#tiers[data[place + 1]];
    if (tier === UNWATCHED) return;
    this.#watches.remove(data[place + HEADER] * TIERS + tier, place);
    this.#watches.remove(data[place + HEADER + 1] * TIERS + tier, place);
    this.#tiers[data[place + 1]] = UNWATCHED;
  }

  /** Moves a watched clause to an earlier tier. No propagation may be under way. */
  promote(place: number, tier: number): void {
    if (this.#tiers[this.#clauses.data[place + 1]] <= tier) return;
    this.remove(place);
    this.#watch(place, tier);
  }

  /** Returns the place of a conflict, or NONE if nothing more is forced. */
  propagate(): number {
    for (let tier = 0; tier < TIERS; ) {
      if (this.#heads[tier] === this.length) tier++;
      else {
        const length = this.length;
        const conflict = this.#visit(tier);
        if (conflict !== NONE) return conflict;
        if (this.length > length) tier = 0;
      }
    }
    return NONE;
  }

  #watch(place: number, tier: number): void {
    const { data } = this.#clauses;
    const [first, second] = [data[place + HEADER], data[place + HEADER + 1]];
    this.#watches.add(first * TIERS + tier, place, second);
    this.#watches.add(second * TIERS + tier, place, first);
    this.#tiers[data[place + 1]] = tier;
  }

  /** Reads the clauses of a tier that watch the next false literal. A later tier stops at the first that forces. */
  #visit(tier: number): number {
    const { data } = this.#clauses;
    const values = this.values;
    const watches = this.#watches;
    const falsified = this.trail[this.#heads[tier]] ^ 1;
    const list = falsified * TIERS + tier;
    const start = watches.starts[list];
    let pool = watches.pool;
    let end = watches.ends[list];
    let i = start + this.#offsets[tier];
    while (i < end) {
      if (values[pool[i + 1]] > 0) {
        i += 2;
        continue;
      }
      const place = pool[i];
      const first = place + HEADER;
      const other = data[first] ^ data[first + 1] ^ falsified;
      if (values[other] > 0) {
        pool[i + 1] = other;
        i += 2;
        continue;
      }
      const stop = first + data[place];
      let k = first + 2;
      while (k < stop && values[data[k]] < 0) k++;
      if (k < stop) {
        const literal = data[k];
        if (values[literal] > 0) {
          pool[i + 1] = literal;
          i += 2;
          continue;
        }
        data[first] = other;
        data[first + 1] = literal;
        data[k] = falsified;
        end -= 2;
        pool[i] = pool[end];
        pool[i + 1] = pool[end + 1];
        watches.add(literal * TIERS + tier, place, other);
        pool = watches.pool;
        continue;
      }
      i += 2;
      watches.ends[list] = end;
      if (values[other] < 0) return place;
      this.assign(other, place);
      if (tier !== NEEDED) {
        this.#offsets[tier] = i - start;
        return NONE;
      }
    }
    watches.ends[list] = end;
    this.#heads[tier]++;
    this.#offsets[tier] = 0;
    return NONE;
  }
}
