import type { Budget } from "../../src/core/budget.js";
import { GaveUp } from "../../src/core/errors.js";
import { ascending, sum } from "../../src/core/exact.js";
import { groupBy, tally } from "../../src/core/lists.js";
import { isolatedCount, type Network, verticesOf, writeOut } from "../../src/core/network.js";
import { type GraphQuestion, pricingOf } from "../../src/core/question.js";
import type { ArgumentOf } from "../evidence.js";
import { insist } from "../rejection.js";

/** For each weight on side 1, the least cut. */
type Cuts = Map<bigint, bigint>;
type Sides = Map<number, boolean>;

/**
 * Gives the vertices their sides one by one, after the `fixed` ones. An edge counts when its second end is
 * placed, and a side is remembered only while its vertex has a neighbour still to come.
 */
function sweep(
  network: Network,
  order: number[],
  fixed: Sides,
  tooDear: (cut: bigint) => boolean,
  budget: Budget,
) {
  const waiting = new Set(order);
  let rows = new Map<string, { sides: Sides; cuts: Cuts }>([
    ["", { sides: new Map(), cuts: new Map([[0n, 0n]]) }],
  ]);
  for (const v of order) {
    waiting.delete(v);
    const stillOpen = (u: number) => [...network.links[u].keys()].some((w) => waiting.has(w));
    const [{ sides: before }] = rows.values();
    const open = new Set([...before.keys(), v].filter(stillOpen));
    const next: typeof rows = new Map();
    let entries = 0;
    for (const row of rows.values()) {
      for (const side of [false, true]) {
        const across = [...network.links[v]].filter(([u]) => (fixed.get(u) ?? row.sides.get(u)) === !side);
        const added = sum(across.map(([, weight]) => weight));
        const sides: Sides = new Map([...open].map((u) => [u, row.sides.get(u) ?? side]));
        const key = [...sides.values()].map(Number).join("");
        const cuts = next.get(key)?.cuts ?? new Map();
        for (const [weight, cut] of row.cuts) {
          budget.tick();
          const heavier = side ? weight + network.weights[v] : weight;
          const known = cuts.get(heavier);
          if (tooDear(cut + added) || (known !== undefined && known <= cut + added)) continue;
          if (known === undefined) budget.hold(++entries * 120 + next.size * 800);
          cuts.set(heavier, cut + added);
        }
        if (cuts.size > 0) next.set(key, { sides, cuts });
      }
    }
    if (next.size === 0) return [];
    rows = next;
  }
  return [...(rows.get("")?.cuts ?? [])].sort(([a], [b]) => ascending(a, b));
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
  const verdicts = new Map<bigint, boolean>();
  const tooDear = (cut: bigint) =>
    verdicts.get(cut) ?? (verdicts.set(cut, !good(cut, total / 2n)).get(cut) as boolean);

  // Swapping the sides changes nothing, so the first hub stays on side 0.
  for (let choice = 0; choice < 2 ** hubs.length; choice += 2) {
    budget.tick(hubs.length);
    const fixed: Sides = new Map(hubs.map((hub, i) => [hub, ((choice >> i) & 1) === 1]));
    const chosen = hubs.filter((hub) => fixed.get(hub));
    const hubWeight = sum(chosen.map((hub) => network.weights[hub]));
    const hubCut = sum(
      chosen.flatMap((a) => [...network.links[a]].map(([b, c]) => (fixed.get(b) === false ? c : 0n))),
    );
    const lefts = sweep(network, left, fixed, tooDear, budget);
    for (const rights of groupBy(sweep(network, right, fixed, tooDear, budget), ([, cut]) => `${cut}`)) {
      let j = rights.length - 1;
      for (const [leftWeight, leftCut] of lefts) {
        budget.tick();
        const cut = hubCut + leftCut + rights[0][1];
        if (tooDear(cut)) continue;
        // The most even split is the last one under half the weight, or the first one over it.
        while (j > 0 && 2n * (hubWeight + leftWeight + rights[j][0]) > total) j--;
        for (const [rightWeight] of rights.slice(j, j + 2)) {
          insist(!good(cut, hubWeight + leftWeight + rightWeight), "a split in two meets the bound");
        }
      }
    }
  }
}
