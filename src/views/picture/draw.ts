import {
  type Certificate,
  isChainCertificate,
  type SolveCertificate,
} from "../../../certificates/evidence.js";
import { InputError, within } from "../../core/errors.js";
import { isForest } from "../../core/forest.js";
import { checkGraph, vertexCount } from "../../core/graph.js";
import { checkInstance } from "../../core/instance.js";
import { type GraphWitness, type NumberWitness, type Witness, witnessFault } from "../../core/witness.js";
import { counted } from "../../core/words.js";
import type { Draft } from "../../formats/draft.js";
import { hubScene, hubsOf } from "./hubs.js";
import { brief, briefCount } from "./labels.js";
import { numberScene } from "./numbers.js";
import { looksOf } from "./parts.js";
import type { Scene } from "./scene.js";
import { type Panel, panelOf, svgOf } from "./svg.js";
import { treeScene } from "./tree.js";
import { webScene } from "./web.js";

export interface DrawOptions {
  /** About the most rows of boxes. What does not fit is counted in a box of its own. Default 60. */
  readonly rows?: number;
  /** Only this stage of a chain, from 0. Default: all, side by side. */
  readonly stage?: number;
}

export function sceneOf(
  { problem, numbers = [], graph }: Draft,
  witness: Witness | undefined,
  rows: number,
): Scene {
  if (!graph) return numberScene(numbers, witness as NumberWitness, problem === "subset-average", rows);
  const looks = looksOf(graph, witness as GraphWitness);
  const isTrees = isForest(looks.network);
  const hubs = !isTrees && hubsOf(looks.network);
  return isTrees ? treeScene(looks, rows) : hubs ? hubScene(looks, hubs, rows) : webScene(looks, rows);
}

/** The size, k and the bound. */
export function factsOf({ numbers = [], graph, k, bound }: Draft): string[] {
  const count = graph && vertexCount(graph);
  const size = count
    ? `${briefCount(count)} ${count === 1n ? "vertex" : "vertices"}`
    : counted(numbers.length, "number");
  return [size, ...(k ? [`k = ${briefCount(k)}`] : []), ...(bound ? [`bound ${brief(bound)}`] : [])];
}

function claimPanel({ instance, answer, value, cost, witness }: SolveCertificate, rows: number): Panel {
  checkInstance(instance);
  const fault = witness && witnessFault(instance, witness);
  if (fault) throw new InputError("witness", fault);
  const verdict = value ? `optimum ${brief(value)}` : cost ? `cost ${brief(cost)}` : answer.toUpperCase();
  return panelOf(sceneOf(instance, witness, rows), [
    `${instance.problem}: ${verdict}`,
    factsOf(instance).join(", "),
  ]);
}

function panelsOf(subject: Draft | Certificate, rows: number, stage: number | undefined): Panel[] {
  const claims = "answer" in subject ? (isChainCertificate(subject) ? subject.stages : [subject]) : undefined;
  if (stage !== undefined && !(stage in (claims ?? [subject])))
    throw new InputError("--stage", `expected 0 to ${(claims?.length ?? 1) - 1}, got ${stage}`);
  if (claims)
    return claims.flatMap((claim, i) =>
      i === (stage ?? i)
        ? within(claims.length > 1 ? `stages[${i}]` : "", () => claimPanel(claim, rows))
        : [],
    );
  const draft = subject as Draft;
  const { graph, numbers, problem } = draft;
  if (graph) within("graph", () => checkGraph(graph));
  else checkInstance({ problem: "partition", numbers: numbers ?? [] });
  return [
    panelOf(sceneOf(draft, undefined, rows), [...(problem ? [problem] : []), factsOf(draft).join(", ")]),
  ];
}

/** An SVG picture of an instance, a bare graph, or a certificate with its witnesses. It checks no refutation. */
export function draw(subject: Draft | Certificate, { rows = 60, stage }: DrawOptions = {}): string {
  if (!Number.isInteger(rows) || rows < 2)
    throw new InputError("--rows", `expected an integer of 2 or more, got ${rows}`);
  return `${svgOf(panelsOf(subject, rows, stage), "answer" in subject ? "A certificate" : "An instance").text}\n`;
}
