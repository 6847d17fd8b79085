import type { Budget } from "../../../core/budget.js";
import type { Network } from "../../../core/network.js";

/** The vertices on side 1, as a list that shares its tail with others. */
export interface Chosen {
  readonly vertex: number;
  readonly rest?: Chosen;
}

/** One way to place the vertices so far. A table holds the least cut for each weight, by rising weight. */
export interface Split {
  readonly weight: bigint;
  readonly cut: bigint;
  readonly chosen?: Chosen;
}

function mergeTables(first: readonly Split[], second: readonly Split[]): Split[] {
  const merged: Split[] = [];
  let i = 0;
  for (const split of second) {
    while (i < first.length && first[i].weight < split.weight) merged.push(first[i++]);
    if (first[i]?.weight !== split.weight) merged.push(split);
    else merged.push(first[i++].cut <= split.cut ? first[i - 1] : split);
  }
  while (i < first.length) merged.push(first[i++]);
  return merged;
}

/** The table of the vertices in `order`, given the hubs' sides. It keeps one table for each way to place the open vertices. */
export function sweepTable(
  { links, weights }: Network,
  order: readonly number[],
  hubSides: ReadonlyMap<number, number>,
  maxCut: bigint,
  budget: Budget,
): Split[] {
  const turns = new Map(order.map((v, turn) => [v, turn]));
  const lastTurn = (v: number) => Math.max(...[...links[v].keys()].map((u) => turns.get(u) ?? -1));
  let open: number[] = [];
  let tables = new Map<number, Split[]>([[0, [{ weight: 0n, cut: 0n }]]]);
  for (const [turn, v] of order.entries()) {
    const placed = [...open, v];
    const kept = [...placed.keys()].filter((bit) => lastTurn(placed[bit]) > turn);
    const next = new Map<number, Split[]>();
    let stored = 0;
    for (const [sides, table] of tables) {
      for (const side of [0, 1]) {
        let added = 0n;
        for (const [u, weight] of links[v]) {
          const bit = open.indexOf(u);
          if ((bit < 0 ? hubSides.get(u) : (sides >> bit) & 1) === 1 - side) added += weight;
        }
        budget.tick(links[v].size + table.length);
        stored += table.length;
        budget.hold(stored * 150);
        const moved = table
          .filter(({ cut }) => cut + added <= maxCut)
          .map(({ weight, cut, chosen }) =>
            side === 0
              ? { weight, cut: cut + added, chosen }
              : { weight: weight + weights[v], cut: cut + added, chosen: { vertex: v, rest: chosen } },
          );
        const all = sides | (side << open.length);
        const key = kept.reduce((bits, bit, i) => bits | (((all >> bit) & 1) << i), 0);
        if (moved.length > 0) next.set(key, mergeTables(next.get(key) ?? [], moved));
      }
    }
    open = kept.map((bit) => placed[bit]);
    tables = next;
  }
  return tables.get(0) ?? [];
}
