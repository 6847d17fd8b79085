import * as z from "zod";
import { InputError, quote, within } from "../core/errors.js";
import { fraction } from "../core/exact.js";
import type { Graph } from "../core/graph.js";
import { type Instance, isGraphInstance, type Origin, type Step } from "../core/instance.js";
import { memoised } from "../core/lists.js";
import { parseProblem } from "../core/problems.js";
import { assemble, type Draft } from "./draft.js";
import { id, integer, integerEntries, rational, version } from "./fields.js";
import { FORMAT, isObject, printDocument, shaped } from "./json.js";
import type { Notify } from "./reader.js";

const weight = rational.default(() => fraction(1n));
const vertexSchema = z.object({ id, weight, copies: integer.optional(), ground: rational.optional() });
const edgeSchema = z.object({ source: id, target: id, weight });
const graphSchema = z.object({ vertices: z.array(vertexSchema), edges: z.array(edgeSchema).default([]) });

const instanceSchema = z.object({
  gadgetry: version,
  problem: z.string().optional(),
  numbers: z.array(integer).optional(),
  k: integer.optional(),
  bound: rational.optional(),
  graph: graphSchema.optional(),
  origin: z.unknown().optional(),
  recipe: z.object({ family: z.string(), seed: id, parameters: z.record(z.string(), id) }).optional(),
});

export const stepSchema = z.object({
  reduction: z.string(),
  constants: integerEntries.transform((entries) => Object.fromEntries(entries)),
  proved: z.boolean().optional(),
});

/** A graph with ids and whole weights and nothing else needs no schema, which would take most of the reading time. */
function plainGraph(json: unknown): Graph | undefined {
  if (!isObject(json) || Object.keys(json).length !== 2) return undefined;
  const { vertices, edges } = json;
  const isPlain = (ids: string[]) => (item: unknown) =>
    isObject(item) &&
    ids.every((key) => typeof item[key] === "string") &&
    Object.keys(item).length === ids.length + 1 &&
    typeof item.weight === "string" &&
    /^\d+$/.test(item.weight);
  if (!Array.isArray(vertices) || !vertices.every(isPlain(["id"]))) return undefined;
  if (!Array.isArray(edges) || !edges.every(isPlain(["source", "target"]))) return undefined;
  const weightOf = memoised((digits: string) => fraction(BigInt(digits)));
  return {
    vertices: vertices.map(({ id, weight }) => ({ id, weight: weightOf(weight) })),
    edges: edges.map(({ source, target, weight }) => ({ source, target, weight: weightOf(weight) })),
  };
}

/** A misspelt "copies" or "bound" would change the instance, so no field is passed over in silence. */
function noticeStrayFields(json: Record<string, unknown>, notify: Notify): void {
  const graph = (json.graph ?? {}) as Record<string, object[] | undefined>;
  const places: [string, object[] | undefined, { shape: object }][] = [
    ["the instance", [json], instanceSchema],
    ["the graph", [graph], graphSchema],
    ["a vertex", graph.vertices, vertexSchema],
    ["an edge", graph.edges, edgeSchema],
  ];
  for (const [place, objects = [], { shape }] of places) {
    for (const key of new Set(objects.flatMap((object) => Object.keys(object)))) {
      if (!Object.hasOwn(shape, key))
        notify(`${place} has the unknown field ${quote(key)}, which is ignored`);
    }
  }
}

/** The origin decides nothing, so a damaged one costs a notice and not the instance. */
function originFromJson(json: unknown, notify: Notify): Origin | undefined {
  try {
    const { source, steps } = shaped(z.object({ source: z.unknown(), steps: z.array(stepSchema) }), json);
    return { source: within("source", () => instanceFromJson(source, notify)), steps };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify(`the origin is ignored (${error.message})`);
    return undefined;
  }
}

export function draftFromJson(json: unknown, notify: Notify): Draft {
  if (isObject(json) && ("stages" in json || "instance" in json)) {
    throw new InputError("", "expected an instance, got a certificate; verify reads those");
  }
  const plain = isObject(json) ? plainGraph(json.graph) : undefined;
  const rest = plain ? { ...(json as object), graph: undefined } : json;
  const { problem, origin, recipe, numbers, k, bound, graph = plain } = shaped(instanceSchema, rest);
  noticeStrayFields(rest as Record<string, unknown>, notify);
  return {
    problem: problem === undefined ? undefined : parseProblem(problem, "problem"),
    numbers,
    k,
    bound,
    graph,
    recipe,
    origin: origin === undefined ? undefined : originFromJson(origin, notify),
  };
}

/** Checks the shape only. Whether the instance keeps to its problem's definition is for checkInstance. */
export const instanceFromJson = (json: unknown, notify: Notify): Instance =>
  assemble(draftFromJson(json, notify));

export const stepToJson = ({ reduction, constants, proved }: Step): object => ({
  reduction,
  constants: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, `${value}`])),
  proved,
});

const graphToJson = ({ vertices, edges }: Graph) => ({
  vertices: vertices.map(({ id, weight, copies = 1n, ground }) => ({
    id,
    weight: weight.toFraction(),
    copies: copies === 1n ? undefined : `${copies}`,
    ground: ground?.toFraction(),
  })),
  edges: edges.map(({ source, target, weight }) => ({ source, target, weight: weight.toFraction() })),
});

export function instanceToJson(instance: Instance): object {
  const { problem, k, origin, recipe } = instance;
  const body = isGraphInstance(instance)
    ? { k: `${k}`, bound: instance.bound?.toFraction(), graph: graphToJson(instance.graph) }
    : { numbers: instance.numbers.map(String), k: k?.toString() };
  return {
    gadgetry: FORMAT,
    problem,
    ...body,
    recipe,
    origin: origin && { source: instanceToJson(origin.source), steps: origin.steps.map(stepToJson) },
  };
}

/** The instance as native JSON. The same instance always gives the same text. */
export const writeInstance = (instance: Instance): string => printDocument(instanceToJson(instance));
