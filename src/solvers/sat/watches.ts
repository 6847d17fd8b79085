import { withRoom } from "./clauses.js";

/**
 * Many growing lists of watches, in one array. A watch is two entries: the place of a clause, and one of its
 * literals, the blocker. While the blocker is true, the clause is satisfied and need not be read.
 */
export class Watches {
  pool: Int32Array = new Int32Array(1024);
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly #limits: Int32Array;
  #used = 0;

  constructor(lists: number) {
    this.starts = new Int32Array(lists);
    this.ends = new Int32Array(lists);
    this.#limits = new Int32Array(lists);
  }

  /** This may replace `pool`, but it moves no other list. */
  add(list: number, place: number, blocker: number): void {
    if (this.ends[list] === this.#limits[list]) this.#grow(list);
    const end = this.ends[list];
    this.pool[end] = place;
    this.pool[end + 1] = blocker;
    this.ends[list] = end + 2;
  }

  remove(list: number, place: number): void {
    const { pool } = this;
    const last = this.ends[list] - 2;
    let i = last;
    while (pool[i] !== place) i -= 2;
    pool[i] = pool[last];
    pool[i + 1] = pool[last + 1];
    this.ends[list] = last;
  }

  #grow(list: number): void {
    const [start, end, to] = [this.starts[list], this.ends[list], this.#used];
    this.#used += Math.max(4, 2 * (end - start));
    this.pool = withRoom(this.pool, this.#used);
    this.pool.copyWithin(to, start, end);
    this.starts[list] = to;
    this.ends[list] = to + end - start;
    this.#limits[list] = this.#used;
  }
}
