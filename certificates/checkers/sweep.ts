import type { Budget } from "../../src/core/budget.js";
import { GaveUp } from "../../src/core/errors.js";
import { ascending, bitLength, max, min, sum } from "../../src/core/exact.js";
import { groupBy, tally } from "../../src/core/lists.js";
import { edgeCount, isolatedCount, type Network, verticesOf, writeOut } from "../../src/core/network.js";
import { ceilingOf, type GraphQuestion, pricingOf } from "../../src/core/question.js";
import type { ArgumentOf } from "../evidence.js";
import { insist } from "../rejection.js";

/** The weight on side 1, and the cut. */
type Entry = { readonly weight: bigint; readonly cut: bigint };
type Sides = Map<number, boolean>;

/** The least cut for each weight, by rising weight. */
function tidied(entries: Entry[]): Entry[] {
  entries.sort((a, b) => ascending(a.weight, b.weight) || ascending(a.cut, b.cut));
  return entries.filter((entry, i) => i === 0 || entry.weight !== entries[i - 1].weight);
}

/**
 * Gives the vertices their sides one by one, after the `fixed` ones. An edge counts when its second end is
 * placed, and a side is remembered only while its vertex has a neighbour still to come.
 */
function sweep(
  network: Network,
  order: number[],
  fixed: Sides,
  barred: (v: number, side: boolean) => boolean,
  mostCut: bigint,
  budget: Budget,
) {
  const waiting = new Set(order);
  const bytes = 140 + bitLength(sum(network.weights) * mostCut) / 8;
  let rows = new Map([["", { sides: new Map() as Sides, entries: [{ weight: 0n, cut: 0n }] }]]);
  for (const v of order) {
    waiting.delete(v);
    const stillOpen = (u: number) => [...network.links[u].keys()].some((w) => waiting.has(w));
    const [{ sides: before }] = rows.values();
    const open = new Set([...before.keys(), v].filter(stillOpen));
    const next: typeof rows = new Map();
    let stored = 0;
    for (const row of rows.values()) {
      for (const side of [false, true].filter((choice) => !barred(v, choice))) {
        const across = [...network.links[v]].filter(([u]) => (fixed.get(u) ?? row.sides.get(u)) === !side);
        const added = sum(across.map(([, weight]) => weight));
        const sides: Sides = new Map([...open].map((u) => [u, row.sides.get(u) ?? side]));
        const key = [...sides.values()].map(Number).join("");
        const gained = side ? network.weights[v] : 0n;
        budget.tick(row.entries.length + 1);
        stored += row.entries.length;
        budget.hold(stored * bytes + next.size * 800);
        const entries = row.entries
          .map(({ weight, cut }) => ({ weight: weight + gained, cut: cut + added }))
          .filter(({ cut }) => cut <= mostCut);
        const earlier = next.get(key)?.entries;
        if (entries.length > 0)
          next.set(key, { sides, entries: earlier ? tidied(earlier.concat(entries)) : entries });
      }
    }
    if (next.size === 0) return [];
    rows = next;
  }
  return rows.get("")?.entries ?? [];
}

/**
 * Each side needs d·cut − n·weight ≤ 0, where n/d is the largest ratio that a part may have. Counting only the edges
 * to fixed vertices, a vertex is barred from a side if that fails even with all others placed as well as can be.
 */
function barsOf(
  question: GraphQuestion,
  network: Network,
  fixed: Sides,
): (v: number, side: boolean) => boolean {
  const { n, d } = ceilingOf(question);
  const tests = [false, true].map((judged) => {
    function share(v: number, side: boolean): bigint {
      const across = [...network.links[v]].filter(([u]) => fixed.get(u) === !side && !fixed.has(v));
      return d * sum(across.map(([, weight]) => weight)) - (side === judged ? n * network.weights[v] : 0n);
    }
    const least = (v: number) => min(share(v, fixed.get(v) ?? false), share(v, fixed.get(v) ?? true));
    const total = sum(verticesOf(network).map(least));
    return (v: number, side: boolean) => total - least(v) + share(v, side) > 0n;
  });
  return (v, side) => tests.some((fails) => fails(v, side));
}

/** The most that the lighter side can weigh, with one entry from each list. */
function mostEven(lefts: Entry[], rights: Entry[], base: bigint, total: bigint): bigint {
  let best = 0n;
  for (let i = 0, j = rights.length - 1; i < lefts.length && j >= 0; ) {
    const weight = base + lefts[i].weight + rights[j].weight;
    const other = total - weight;
    best = max(best, min(weight, other));
    if (weight < other) i++;
    else j--;
  }
  return best;
}

/**
 * When all but two parts can be isolated vertices, two parts must lie among the other vertices. Growing the
 * one with the larger cut makes them a split in two at no extra cost, so it is enough that no split is good.
 */
export function checkSweep(question: GraphQuestion, argument: ArgumentOf<"sweep">, budget: Budget): void {
  const { network: folded, k } = question;
  insist(k - isolatedCount(folded) === 2n, "k, less the isolated vertices, is not 2");
  const linked = verticesOf(folded).filter((v) => folded.links[v].size > 0);
  const mentions = tally([...argument.hubs, ...argument.left, ...argument.right]);
  insist(
    mentions.size === linked.length && linked.every((v) => mentions.get(v) === folded.copies[v]),
    "the lists do not name each copy of each linked vertex once",
  );
  if (argument.hubs.length > 30) throw new GaveUp("over 30 hubs are too many to check");

  budget.hold(300 * Number(edgeCount(folded)));
  const network = writeOut(folded, linked);
  const unnamed = new Map(
    groupBy(verticesOf(network), (v) => network.owners[v]).map((c) => [network.owners[c[0]], c]),
  );
  const [hubs, left, right] = [argument.hubs, argument.left, argument.right].map((list) =>
    list.map((owner) => unnamed.get(owner)?.pop() as number),
  );
  const onRight = new Set(right);
  insist(
    !left.some((v) => [...network.links[v].keys()].some((u) => onRight.has(u))),
    "an edge joins left to right",
  );

  const total = sum(network.weights);
  const { price, limit } = pricingOf(question);
  const good = (cut: bigint, weight: bigint) =>
    weight > 0n && weight < total && price(cut, weight) + price(cut, total - weight) <= limit;
  // For a given cut, the more even split is the better one.
  let mostCut = 0n;
  for (let bit = BigInt(bitLength(sum(network.edgeWeights))); bit >= 0n; bit--) {
    if (good(mostCut + (1n << bit), total / 2n)) mostCut += 1n << bit;
  }

  // Swapping the sides changes nothing, so the first hub stays on side 0.
  for (let choice = 0; choice < 2 ** hubs.length; choice += 2) {
    budget.tick(hubs.length);
    const fixed: Sides = new Map(hubs.map((hub, i) => [hub, ((choice >> i) & 1) === 1]));
    const chosen = hubs.filter((hub) => fixed.get(hub));
    const hubWeight = sum(chosen.map((hub) => network.weights[hub]));
    const hubCut = sum(
      chosen.flatMap((a) => [...network.links[a]].map(([b, c]) => (fixed.get(b) === false ? c : 0n))),
    );
    const barred = barsOf(question, network, fixed);
    const byCut = [left, right].map((order) =>
      groupBy(sweep(network, order, fixed, barred, mostCut, budget), ({ cut }) => cut),
    );
    for (const rights of byCut[1]) {
      for (const alike of byCut[0].filter(([{ cut }]) => hubCut + cut + rights[0].cut <= mostCut)) {
        budget.tick(alike.length + rights.length);
        const lighter = mostEven(alike, rights, hubWeight, total);
        insist(!good(hubCut + alike[0].cut + rights[0].cut, lighter), "a split in two meets the bound");
      }
    }
  }
}
