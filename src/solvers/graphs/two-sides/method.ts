import type { Budget } from "../../../core/budget.js";
import { GaveUp } from "../../../core/errors.js";
import { sum } from "../../../core/exact.js";
import { complement, groupBy } from "../../../core/lists.js";
import {
  edgeCount,
  isolatedCount,
  linkedCount,
  type Network,
  verticesOf,
  writeOut,
} from "../../../core/network.js";
import { partOf } from "../../../core/parts.js";
import { graphProblems } from "../../../core/problems.js";
import { type GraphQuestion, type Pricing, pricingOf } from "../../../core/question.js";
import type { Method } from "../../method.js";
import { type Plan, planSweep } from "./plan.js";
import { type Chosen, sweepTable } from "./tables.js";

const MAX_VERTICES = 2000n;
const MAX_EDGES = 50_000n;
const MAX_WIDTH = 24;

function listOf(chosen: Chosen | undefined): number[] {
  const vertices: number[] = [];
  for (let link = chosen; link; link = link.rest) vertices.push(link.vertex);
  return vertices;
}

/** One side of a split in two that meets the bound. */
function findSide(
  network: Network,
  plan: Plan,
  { price, limit }: Pricing,
  budget: Budget,
): number[] | undefined {
  const total = sum(network.weights);
  const affordable = (cut: bigint, weight: bigint) =>
    price(cut, weight) + price(cut, total - weight) <= limit;
  // The largest cut that even a perfectly balanced split can afford.
  let maxCut = 0n;
  for (let step = 2n ** BigInt(sum(network.degrees).toString(2).length); step > 0n; step >>= 1n) {
    if (affordable(maxCut + step, total / 2n)) maxCut += step;
  }

  // The sides are interchangeable, so the first hub is always on side 0.
  for (let sides = 0; sides < 1 << plan.hubs.length; sides += 2) {
    const hubSides = new Map(plan.hubs.map((hub, bit) => [hub, (sides >> bit) & 1]));
    const hubs = plan.hubs.filter((hub) => hubSides.get(hub) === 1);
    let hubCut = 0n;
    for (const hub of hubs)
      for (const [u, weight] of network.links[hub]) if (hubSides.get(u) === 0) hubCut += weight;
    const hubWeight = sum(hubs.map((hub) => network.weights[hub]));
    const [lefts, rights] = [plan.left, plan.right].map((order) =>
      sweepTable(network, order, hubSides, maxCut - hubCut, budget),
    );
    for (const partners of groupBy(rights, ({ cut }) => `${cut}`)) {
      budget.tick(lefts.length);
      let above = partners.length;
      for (const split of lefts) {
        const cut = hubCut + split.cut + partners[0].cut;
        if (cut > maxCut) continue;
        const base = hubWeight + split.weight;
        while (above > 0 && 2n * (base + partners[above - 1].weight) > total) above--;
        // At one cut, only the two partners nearest to an even split can be best.
        for (const partner of [partners[above - 1], partners[above]]) {
          const weight = partner ? base + partner.weight : 0n;
          if (weight > 0n && weight < total && affordable(cut, weight)) {
            return [...hubs, ...listOf(split.chosen), ...listOf(partner.chosen)];
          }
        }
      }
    }
  }
  return undefined;
}

/** With two parts, outliers never help: they can join the part with the larger cut. So one search serves all four problems. */
export const twoSides: Method<GraphQuestion> = {
  name: "two-sides",
  summary: "Sweeps a narrow graph for the least cut at each weight: k = 2, not counting isolated vertices",
  problems: graphProblems,
  obstacle({ network, k }) {
    if (k - isolatedCount(network) !== 2n) return "needs k = 2, not counting isolated vertices";
    if (linkedCount(network) <= MAX_VERTICES && edgeCount(network) <= MAX_EDGES) return undefined;
    return `needs at most ${MAX_VERTICES} linked vertices and ${MAX_EDGES} edges`;
  },
  decide(question, budget) {
    const { links, copies } = question.network;
    const isolated = verticesOf(question.network).filter((v) => links[v].size === 0);
    const network = writeOut(question.network, complement(isolated, links.length));
    const plan = planSweep(network, budget);
    if (plan.width > MAX_WIDTH)
      throw new GaveUp(`the graph is too wide: ${plan.width} vertices are open at once`);
    const side = findSide(network, plan, pricingOf(question), budget);
    const ownersOf = (vertices: number[]) => vertices.map((v) => network.owners[v]);
    if (!side) {
      const [hubs, left, right] = [plan.hubs, plan.left, plan.right].map(ownersOf);
      return { answer: "no", refutation: { kind: "sweep", strength: "replayed", hubs, left, right } };
    }
    const sides = [side, complement(side, network.owners.length)].map((vertices) =>
      partOf(ownersOf(vertices)),
    );
    return { answer: "yes", solution: [...sides, ...isolated.map((v) => partOf([v], copies[v]))] };
  },
};
