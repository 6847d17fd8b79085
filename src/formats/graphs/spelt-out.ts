import type Fraction from "fraction.js";
import { markerFor } from "../../core/copies.js";
import { InputError, quote } from "../../core/errors.js";
import { roughly, sum } from "../../core/exact.js";
import { copiesOf, hasPendants, isGrounded, pendantCount } from "../../core/graph.js";
import { checkWithin } from "../../core/limits.js";
import { edgeCount, networkOf } from "../../core/network.js";
import type { Draft } from "../draft.js";
import { settingsOf } from "../settings.js";
import type { Writing } from "../writer.js";

/** One copy of a vertex. They are numbered from 1, entry by entry. */
export interface Copy {
  readonly number: number;
  readonly id: string;
  readonly weight: string;
  readonly entry: number;
}

/** A graph with every copy written out, though never all at once. */
export interface SpeltOut {
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly weighted: { readonly vertices: boolean; readonly edges: boolean };
  /** Every weight, once for each entry. */
  readonly weights: readonly Fraction[];
  /** The sum of all the vertex weights, and that of all the edge weights, where they are whole. */
  totals(): [vertices: bigint, edges: bigint];
  /** The problem and its parameters, as names and values. */
  readonly settings: readonly (readonly [string, string])[];
  vertices(): Iterable<Copy>;
  edges(): Iterable<readonly [Copy, Copy, weight: string]>;
  around(copy: Copy): Iterable<readonly [Copy, weight: string]>;
}

/** A decimal where that is exact, and else a fraction. */
export function spell(weight: Fraction): string {
  const { n, d } = weight;
  if (d === 1n) return `${n}`;
  const places = d.toString(2).length;
  if (10n ** BigInt(places) % d !== 0n) return weight.toFraction();
  const digits = `${(n * 10n ** BigInt(places)) / d}`.padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/0+$/, "");
}

export function spellOut(draft: Draft, format: string, writing: Writing): SpeltOut {
  const { graph } = draft;
  if (!graph)
    throw new InputError(
      "--format",
      `${format} holds a graph, and this is ${draft.numbers ? "a list of numbers" : "none"}`,
    );
  if (graph.vertices.some(isGrounded)) throw new InputError("--format", `${format} cannot hold ground flows`);
  const network = networkOf(graph);
  const { ends, first, arcs } = network.wiring;
  const [vertexTotal, edgeTotal] = [sum(network.copies), edgeCount(network)].map(
    (count) => count + pendantCount(graph),
  );
  const fact = `${format} would list ${roughly(vertexTotal)} vertices and ${roughly(edgeTotal)} edges`;
  for (const size of [vertexTotal, edgeTotal]) checkWithin(writing, "maxVertices", size, "--format", fact);
  if (graph.vertices.some(hasPendants))
    throw new InputError("--format", `${format} cannot hold pendants; json can`);

  const marker = markerFor(graph, "~");
  const starts = [1];
  for (const vertex of graph.vertices) starts.push(starts[starts.length - 1] + Number(copiesOf(vertex)));
  const [vertexWeights, edgeWeights] = [graph.vertices, graph.edges].map((items) =>
    items.map(({ weight }) => spell(weight)),
  );
  function* copiesAt(entry: number): Generator<Copy> {
    const { id } = (graph as NonNullable<typeof graph>).vertices[entry];
    const count = starts[entry + 1] - starts[entry];
    for (let i = 0; i < count; i++)
      yield {
        number: starts[entry] + i,
        id: count === 1 ? id : `${id}${marker}${i + 1}`,
        weight: vertexWeights[entry],
        entry,
      };
  }
  return {
    vertexCount: Number(vertexTotal),
    edgeCount: Number(edgeTotal),
    weighted: {
      vertices: vertexWeights.some((weight) => weight !== "1"),
      edges: edgeWeights.some((weight) => weight !== "1"),
    },
    weights: [...graph.vertices, ...graph.edges].map(({ weight }) => weight),
    totals: () => [
      sum(graph.vertices.map(({ weight }, v) => weight.n * network.copies[v])),
      sum(
        graph.edges.map(
          ({ weight }, e) => weight.n * network.copies[ends[2 * e]] * network.copies[ends[2 * e + 1]],
        ),
      ),
    ],
    settings: settingsOf(draft),
    *vertices() {
      for (const entry of vertexWeights.keys()) yield* copiesAt(entry);
    },
    *edges() {
      for (const [e, weight] of edgeWeights.entries())
        for (const a of copiesAt(ends[2 * e]))
          for (const b of copiesAt(ends[2 * e + 1])) yield [a, b, weight];
    },
    *around({ entry }) {
      for (const arc of arcs.subarray(first[entry], first[entry + 1]))
        for (const b of copiesAt(ends[arc])) yield [b, edgeWeights[arc >> 1]];
    },
  };
}

/** For a format of whole weights, whose usual readers add them up in 32 bits. */
export function checkWhole(graph: SpeltOut, format: string, { warn }: Writing): void {
  const broken = graph.weights.find(({ d }) => d !== 1n);
  if (broken)
    throw new InputError("--format", `${format} holds whole weights only, and one is ${broken.toFraction()}`);
  const [vertices, edges] = graph.totals();
  // An edge is added up once from each end.
  if (vertices >= 2n ** 31n || 2n * edges >= 2n ** 31n)
    warn(
      `the weights are written in full, but their total passes 2^31, where the usual readers of ${format} overflow`,
    );
}

/** For a format whose usual readers keep weights as floats. */
export function warnOfFloats(graph: SpeltOut, format: string, { warn }: Writing): void {
  const inexact = graph.weights.find(({ n, d }) => n > 2n ** 53n || (d & (d - 1n)) !== 0n);
  if (!inexact) return;
  const fate = spell(inexact).includes("/") ? "take it for text" : "round it";
  warn(
    `the weight ${quote(spell(inexact))} is written exactly, but the usual readers of ${format} will ${fate}`,
  );
}

/** Refuses a graph with an id that matches `forbidden`. */
export function checkIds({ graph }: Draft, forbidden: RegExp, format: string): void {
  const vertex = graph?.vertices.find(({ id }) => forbidden.test(id));
  if (vertex) throw new InputError("--format", `${format} cannot hold the id ${quote(vertex.id)}`);
}
