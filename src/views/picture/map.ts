import { builtIns, type Catalogue, type CatalogueOption } from "../../../reductions/catalogue.js";
import type { Reduction } from "../../../reductions/define.js";
import { groupBy } from "../../core/lists.js";
import { numberProblems } from "../../core/problems.js";
import { type Definition, isIsoperimetric } from "../../problems/define.js";
import { sat } from "../../problems/sat.js";
import { type Arc, layered, type Slot } from "./layers.js";
import { type Box, boxOf, colourOf, fills, type Key, type Scene, type Wire, widest } from "./scene.js";
import { panelOf, svgOf } from "./svg.js";

const [BETWEEN, PITCH, HEIGHT] = [110, 60, 42];
/** The room for an arrowhead. */
const HEAD = 11;

const isPapers = (problem: Definition) =>
  isIsoperimetric(problem) || (!problem.own && numberProblems.some((name) => name === problem.name));

/** The summary of each of the paper's reductions begins with its theorem. */
const isTheorem = ({ own, summary }: Reduction) => !own && summary.startsWith("Theorem");

function problemBox(problem: Definition): Box {
  const { name, question, own, stronglyHard } = problem;
  // Nothing is known of how hard a user's problem is.
  const remarks = own ? ["your own"] : stronglyHard || isIsoperimetric(problem) ? [] : ["only weakly hard"];
  const heavy = isPapers(problem);
  const fill = heavy ? colourOf(1) : own ? colourOf(2) : fills.plain;
  return {
    ...boxOf({ lines: [name, ...remarks], tip: question, fill, heavy, items: [name] }),
    height: HEIGHT,
  };
}

export function mapScene({ problems, reductions }: Catalogue): Scene {
  const indexOf = (name: string) => problems.findIndex((problem) => problem.name === name);
  const arcOf = ({ from, to }: Reduction): Arc => [indexOf(from), indexOf(to)];
  const steps = reductions.filter((step) => step.from !== step.to && !arcOf(step).includes(-1));
  const goals = problems.flatMap((problem, i) => (isIsoperimetric(problem) ? i : []));
  const { nodes, routes } = layered(problems.length, steps.map(arcOf), indexOf(sat.name), goals);
  const boxes = problems.map(problemBox);
  const layers = groupBy(boxes.keys(), (i) => nodes[i].layer).sort(
    ([a], [b]) => nodes[a].layer - nodes[b].layer,
  );
  const spans: { left: number; right: number }[] = [];
  for (const layer of layers) {
    const [left, width] = [(spans.at(-1)?.right ?? 0) + BETWEEN, widest(layer.map((i) => boxes[i]))];
    spans.push({ left, right: left + width });
    for (const i of layer) Object.assign(boxes[i], { width, x: left + width / 2, y: PITCH * nodes[i].row });
  }

  // All the reductions between two problems share a wire, whichever way they go.
  const bundles = groupBy(steps.keys(), (i) => `${arcOf(steps[i]).toSorted()}`);
  /** The wires that end at one box are spread along its side, so that their arrowheads stay apart. */
  function portOf(route: readonly Slot[]): number {
    const rivals = bundles.map(([i]) => routes[i]).filter((other) => other.at(-1) === route.at(-1));
    rivals.sort((a, b) => a[a.length - 2].row - b[b.length - 2].row);
    return (rivals.indexOf(route as Slot[]) - (rivals.length - 1) / 2) * Math.min(13, HEIGHT / rivals.length);
  }
  const wires = bundles.map((bundle): Wire => {
    const [route, shared] = [routes[bundle[0]], bundle.map((i) => steps[i])];
    const [from, to] = [route[0], route[route.length - 1]].map((slot) => boxes[nodes.indexOf(slot)]);
    const heads = (["from", "to"] as const).filter((end) =>
      shared.some((step) => step.to === { from, to }[end].items[0]),
    );
    const course = [
      { x: from.x + from.width / 2 + (heads.includes("from") ? HEAD : 0), y: from.y },
      ...route
        .slice(1, -1)
        .flatMap(({ layer, row }) =>
          [spans[layer].left, spans[layer].right].map((x) => ({ x, y: PITCH * row })),
        ),
      { x: to.x - to.width / 2 - (heads.includes("to") ? HEAD : 0), y: to.y + portOf(route) },
    ];
    const tip = shared.map(({ name, summary }) => `${name}: ${summary}`).join("\n");
    return { from, to, course, heads, tip, stroke: shared.some(isTheorem) ? "bold" : undefined };
  });
  const keys: Key[] = [
    { fill: colourOf(1), text: "in a thick frame: a problem of the paper" },
    { stroke: "bold", text: "a reduction of the paper" },
    { text: "An arrow is a reduction. It leads to a problem that is at least as hard." },
    { text: "A problem that is only weakly hard is easy while its numbers are small." },
  ];
  return { boxes, wires, keys };
}

/** An SVG picture of the problems, and of the reductions between them. */
export const drawMap = ({ catalogue = builtIns }: CatalogueOption = {}): string =>
  `${svgOf([panelOf(mapScene(catalogue), ["The map of reductions"])], "The map of reductions").text}\n`;
