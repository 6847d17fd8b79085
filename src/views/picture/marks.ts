import type { Edge } from "../../core/graph.js";
import { isGraphInstance } from "../../core/instance.js";
import { networkOf } from "../../core/network.js";
import { ratioOf } from "../../core/parts.js";
import { byPosition, type GraphWitness } from "../../core/witness.js";
import { counted } from "../../core/words.js";
import { definitionOf } from "../../problems/catalogue.js";
import type { OnGraph } from "../../problems/vertex-sets.js";
import { brief, letterOf } from "./labels.js";
import { colourOf, fewKeys, fills, type Key, type Wire } from "./scene.js";

/** How a witness shows on a graph of round vertices. Each fill goes with a sign, so none is told by colour alone. */
export interface Marks {
  readonly keys: readonly Key[];
  vertex(id: string): { sign?: string; fill: string; heavy?: boolean };
  edge(edge: Edge): Pick<Wire, "cut" | "stroke">;
}

const unmarked: Marks = { keys: [], vertex: () => ({ fill: fills.plain }), edge: () => ({}) };
const vertices = (count: number) => counted(count, "vertex", "vertices");

function tourMarks(order: readonly string[]): Marks {
  const turns = new Map(order.map((id, i) => [id, i + 1]));
  return {
    keys: [{ stroke: "bold", text: "the cycle; each vertex has its turn under its name" }],
    vertex: (id) => (turns.has(id) ? { sign: `${turns.get(id)}`, fill: colourOf(0) } : { fill: fills.plain }),
    edge({ source, target }) {
      const apart = Math.abs((turns.get(source) ?? Number.NaN) - (turns.get(target) ?? Number.NaN));
      return apart === 1 || apart === order.length - 1 ? { stroke: "bold" } : {};
    },
  };
}

/** A set that is to be large is held back by the edges inside it, or by their absence, so those are shown. */
function setMarks({ graph }: OnGraph, set: ReadonlyMap<string, bigint>, isToBeLarge: boolean): Marks {
  const isInside = ({ source, target }: Edge) => isToBeLarge && set.has(source) && set.has(target);
  const inside: Key[] = graph.edges.some(isInside)
    ? [{ stroke: "bold", text: "an edge inside the set" }]
    : [];
  return {
    keys: [{ fill: colourOf(0), text: `✓ chosen: ${vertices(set.size)}` }, ...inside],
    vertex: (id) => (set.has(id) ? { sign: "✓", fill: colourOf(0), heavy: true } : { fill: fills.plain }),
    edge: (edge) => (isInside(edge) ? { stroke: "bold" } : {}),
  };
}

function partMarks(instance: OnGraph, { parts }: GraphWitness, hasCuts: boolean): Marks {
  const [{ graph }, hasRatios] = [instance, isGraphInstance(instance)];
  const homes = new Map<string, number[]>();
  for (const [home, { take }] of parts.entries())
    for (const id of take.keys()) homes.set(id, [...(homes.get(id) ?? []), home]);
  const ratios = hasRatios
    ? byPosition(graph, parts).map((part) => `, ratio ${brief(ratioOf(networkOf(graph), part))}`)
    : [];
  const keys = fewKeys(
    parts.map(({ take }, home) => ({
      fill: colourOf(home),
      text: `${letterOf(home)}: ${vertices(take.size)}${ratios[home] ?? ""}`,
    })),
  );
  if (hasRatios && homes.size < graph.vertices.length)
    keys.push({ fill: fills.outlier, text: "out: an outlier, in no part" });
  if (hasCuts) keys.push({ cut: true, text: "a cut edge" });
  return {
    keys,
    vertex(id) {
      const own = homes.get(id);
      if (!own) return hasRatios ? { sign: "out", fill: fills.outlier } : { fill: fills.plain };
      const sign = own.slice(0, 3).map(letterOf).join(",") + (own.length > 3 ? ",…" : "");
      return { sign, fill: own.length === 1 ? colourOf(own[0]) : fills.plain };
    },
    edge: ({ source, target }) => ({ cut: hasCuts && homes.get(source)?.[0] !== homes.get(target)?.[0] }),
  };
}

export function marksOf(instance: OnGraph, witness: GraphWitness | undefined): Marks {
  if (!witness) return unmarked;
  const { tour, weighted, objective, own } = definitionOf(instance);
  const [first, second] = witness.parts;
  // A user's witness may have one part by chance, so it is lettered like any other.
  if (!first || second || (own && !tour)) return partMarks(instance, witness, Boolean(weighted));
  return tour
    ? tourMarks([...first.take.keys()])
    : setMarks(instance, first.take, objective?.best === "largest");
}
