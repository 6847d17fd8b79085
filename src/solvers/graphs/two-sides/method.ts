import { GaveUp } from "../../../core/errors.js";
import { complement } from "../../../core/lists.js";
import { edgeCount, isolatedCount, linkedCount, verticesOf, writeOut } from "../../../core/network.js";
import { partOf } from "../../../core/parts.js";
import { graphProblems } from "../../../core/problems.js";
import type { GraphQuestion } from "../../../core/question.js";
import { firstHit } from "../../crew/slices.js";
import type { Method } from "../../method.js";
import { planSweep } from "./plan.js";
import { hubChoices } from "./sides.js";

const MAX_VERTICES = 2000n;
const MAX_EDGES = 50_000n;
const MAX_WIDTH = 24;

/** With two parts, outliers never help: they can join the part with the larger cut. So one search serves all four problems. */
export const twoSides: Method<GraphQuestion> = {
  name: "two-sides",
  summary: "Sweeps a narrow graph for the least cut at each weight: k = 2, not counting isolated vertices",
  problems: graphProblems,
  why: () => "the linked vertices go in two parts",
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
    const side = firstHit(hubChoices, { question, network, plan }, budget);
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
