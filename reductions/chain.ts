import { InputError, quote } from "../src/core/errors.js";
import { roughly } from "../src/core/exact.js";
import { hasPendants, isGrounded } from "../src/core/graph.js";
import { type GraphInstance, type Instance, isGraphInstance, type Step } from "../src/core/instance.js";
import { itemCount } from "../src/core/kinds/kinds.js";
import { checkWithin, type Limits, limitOf } from "../src/core/limits.js";
import { definitionOf } from "../src/problems/catalogue.js";
import { checkDecision } from "../src/problems/check.js";
import type { CatalogueOption } from "./catalogue.js";
import { reductionNamed } from "./catalogue.js";
import { type ConstantOptions, constantNames, constantsFor } from "./constants.js";
import type { Constants, Reduction } from "./define.js";
import { planRoute, type RouteOptions } from "./route.js";
import { shuffle } from "./shuffle.js";
import { unitEdges } from "./unit-edges.js";
import { unitPendants } from "./unit-pendants.js";
import { unitVertices } from "./unit-vertices.js";
import { hasUnitEdges } from "./units.js";

export interface ChainOptions extends RouteOptions, ConstantOptions, Limits {}

/** A reduction applied to one instance. */
export interface Link {
  readonly reduction: Reduction;
  readonly constants: Constants;
  readonly source: Instance;
  readonly target: Instance;
  /** One line for each constant below its proved range. */
  readonly warnings: readonly string[];
}

/** Whether the step is known to keep the answer. A user's never is, whatever its constants say. */
export const isProved = ({ reduction, warnings }: Link): boolean => !reduction.own && warnings.length === 0;

export const stepOf = (link: Link): Step => ({
  reduction: link.reduction.name,
  constants: link.constants,
  proved: isProved(link),
});

function checkSize({ name, size }: Reduction, source: Instance, constants: Constants, limits: Limits): void {
  const predicted = size?.(source, constants);
  if (!predicted) return;
  const { entries, vertices, edges = 0n, digits = 0n } = predicted;
  const graph =
    vertices === undefined ? "" : `${roughly(vertices)} vertices and ${roughly(edges)} edges, in `;
  checkWithin(
    limits,
    "maxEntries",
    entries,
    name,
    `the target would have ${graph}${roughly(entries)} entries`,
  );
  checkWithin(
    limits,
    "maxDigits",
    digits,
    name,
    `the target would have numbers of ${roughly(digits)} digits`,
  );
  const megabytes = (entries * digits) >> 20n;
  checkWithin(
    limits,
    "maxMegabytes",
    megabytes,
    name,
    `the target would take up to ${roughly(megabytes)} MB`,
  );
}

/** Refuses ground flows, pendants or an open optimum where the reduction cannot carry them. */
function checkSource({ name, own }: Reduction, source: Instance): void {
  if (!own && isGraphInstance(source) && source.graph.vertices.some(isGrounded))
    throw new InputError(name, "expected a graph with no ground flows");
  if (source.graph?.vertices.some(hasPendants))
    throw new InputError(name, "expected a graph with no pendants");
  if (!isGraphInstance(source)) checkDecision(source, `${name} needs`);
}

export function apply(reduction: Reduction, source: Instance, options: ChainOptions): Link {
  if (reduction.name !== "shuffle") checkSource(reduction, source);
  const { constants, warnings } = constantsFor(reduction, source, options);
  checkSize(reduction, source, constants, options);
  return { reduction, constants, source, target: reduction.build(source, constants), warnings };
}

/** The steps that make every edge weigh 1. */
function edgeSteps(instance: GraphInstance, mode: ChainOptions["constants"]): Reduction[] {
  if (hasUnitEdges(instance)) return [];
  return (mode === "paper" ? [unitVertices, unitEdges] : [unitEdges]).map((step) => step(instance.problem));
}

/** The step that makes every vertex weigh 1. Leaves that are too many to list are counted, where that can be done. */
function vertexStep(instance: GraphInstance, options: ChainOptions): Reduction {
  const listing = unitVertices(instance.problem);
  const { constants, warnings } = constantsFor(listing, instance, options);
  const entries = listing.size?.(instance, constants).entries ?? 0n;
  const fits = entries <= limitOf(options, "maxEntries");
  return fits || !instance.bound || warnings.length > 0 ? listing : unitPendants(instance.problem);
}

export function buildChain(source: Instance, options: ChainOptions): Link[] {
  const { constants: mode = "tight", set = {}, pad } = options;
  if (mode !== "tight" && mode !== "paper")
    throw new InputError("--constants", `expected tight or paper, got ${mode}`);
  const settings = { ...options, set: pad === undefined ? set : { ...set, k: pad } };
  const links: Link[] = [];
  const last = () => links.at(-1)?.target ?? source;
  const extend = (route: Reduction[]) => {
    for (const reduction of route) links.push(apply(reduction, last(), settings));
  };
  extend(planRoute(source.problem, options));
  if (options.unweighted) {
    extend(edgeSteps(last() as GraphInstance, mode));
    extend([vertexStep(last() as GraphInstance, settings)]);
  }
  if (options.shuffle !== undefined)
    links.push(apply(shuffle(definitionOf(last())), last(), { set: { key: options.shuffle } }));

  const settable = links.flatMap(({ reduction }) =>
    reduction.name === "pad" || reduction.name === "shuffle" ? [] : constantNames(reduction),
  );
  const stray = Object.keys(set).find((name) => !settable.includes(name));
  if (stray !== undefined) {
    const names = [...new Set(settable)].join(", ") || "none";
    throw new InputError("--set", `no constant ${quote(stray)} in this chain; it has ${names}`);
  }
  return links;
}

/** Applies a recorded step again. It must name exactly the reduction's constants. */
export function replayStep(
  source: Instance,
  step: Step,
  stored: Instance | undefined,
  options: CatalogueOption & Limits = {},
): Link {
  const reduction = reductionNamed(step.reduction, source.problem, options.catalogue);
  if (!reduction)
    throw new InputError(
      "",
      `no reduction ${quote(step.reduction)} starts from ${source.problem}; --with loads one of your own`,
    );
  const [wanted, got] = [constantNames(reduction), Object.keys(step.constants)].map((names) =>
    JSON.stringify(names.sort()),
  );
  if (wanted !== got) throw new InputError("", `expected the constants ${wanted}, got ${got}`);
  if (!stored) return apply(reduction, source, { ...options, set: step.constants });
  // A target that is larger than the stored one cannot equal it.
  const entries = stored.graph ? stored.graph.vertices.length + stored.graph.edges.length : itemCount(stored);
  const size = reduction.size?.(source, constantsFor(reduction, source, { set: step.constants }).constants);
  if (size && size.entries > entries)
    throw new InputError(
      "",
      `the reduction gives ${roughly(size.entries)} entries, and the instance has ${entries}`,
    );
  return apply(reduction, source, { ...options, set: step.constants, maxEntries: Number(entries) });
}
