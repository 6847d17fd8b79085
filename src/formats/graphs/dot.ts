import { type ClusterStatementASTNode, type DotASTNode, type GraphASTNode, parse } from "@ts-graphviz/ast";
import { InputError } from "../../core/errors.js";
import type { Reader } from "../reader.js";
import type { Writer } from "../writer.js";
import { setAttribute } from "./columns.js";
import { finish } from "./finish.js";
import { Sketch } from "./sketch.js";
import { checkIds, type SpeltOut, spellOut, warnOfFloats } from "./spelt-out.js";

type Pairs = readonly (readonly [string, string])[];

const pairsIn = (statements: readonly ClusterStatementASTNode[]): Pairs =>
  statements.flatMap((child) =>
    child.type === "Attribute" ? [[child.key.value, child.value.value] as const] : [],
  );

function parseDot(text: string): DotASTNode {
  try {
    // The file's size is already within the limits.
    return parse(text, { maxASTNodes: 0, maxInputSize: 0 });
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { location?: { start: { line: number } } } };
    const line = cause?.location?.start.line;
    throw new InputError(
      line ? `line ${line}` : "",
      `bad DOT: ${message.replace(/^Expected .* but (.*) found\.$/s, "unexpected $1").slice(0, 120)}`,
    );
  }
}

function sketchGraph(graph: GraphASTNode): Sketch {
  const sketch = new Sketch();
  if (graph.directed) sketch.direction = "directed";
  /** Defaults hold for what is made after them, to the end of their subgraph. */
  function walk(
    statements: readonly ClusterStatementASTNode[],
    inherited: Record<"Node" | "Edge", Pairs>,
  ): void {
    const defaults = { ...inherited };
    function vertex(id: string, own: Pairs = []): number {
      const count = sketch.ids.length;
      const v = sketch.vertex(id);
      for (const [name, value] of v === count ? [...defaults.Node, ...own] : own)
        setAttribute(sketch.vertexAttributes, name, v, value);
      return v;
    }
    for (const statement of statements) {
      if (statement.type === "Subgraph") walk(statement.children, defaults);
      else if (statement.type === "Attribute") sketch.setting(statement.key.value, statement.value.value);
      else if (statement.type === "Node") vertex(statement.id.value, pairsIn(statement.children));
      else if (statement.type === "AttributeList") {
        const pairs = pairsIn(statement.children);
        if (statement.kind === "Graph") for (const [name, value] of pairs) sketch.setting(name, value);
        else defaults[statement.kind] = [...defaults[statement.kind], ...pairs];
      } else if (statement.type === "Edge") {
        const pairs = [...defaults.Edge, ...pairsIn(statement.children)];
        const stops = statement.targets.map((end) =>
          (end.type === "NodeRef" ? [end] : end.children).map(({ id }) => vertex(id.value)),
        );
        for (const [a, b] of stops
          .slice(1)
          .flatMap((heads, i) => stops[i].flatMap((tail) => heads.map((head) => [tail, head])))) {
          const e = sketch.edge(a, b, statement.location?.start.line);
          for (const [name, value] of pairs) setAttribute(sketch.edgeAttributes, name, e, value);
        }
      }
    }
  }
  walk(graph.children, { Node: [], Edge: [] });
  return sketch;
}

const quoted = (text: string) => `"${text.replaceAll('"', '\\"')}"`;

function* linesFor(graph: SpeltOut): Generator<string> {
  const weighing = (shown: boolean, weight: string) => (shown ? ` [weight="${weight}"]` : "");
  yield "graph {";
  for (const [name, value] of graph.settings) yield `  ${name}="${value}";`;
  for (const { id, weight } of graph.vertices())
    yield `  ${quoted(id)}${weighing(graph.weighted.vertices, weight)};`;
  for (const [a, b, weight] of graph.edges())
    yield `  ${quoted(a.id)} -- ${quoted(b.id)}${weighing(graph.weighted.edges, weight)};`;
  yield "}";
}

export const dot: Reader & Writer = {
  summary: "Graphviz DOT",
  extensions: ["dot", "gv"],
  recognises: (text) =>
    /^[ \t]*(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{[]+)?\s*\{/im.test(text.slice(0, 10_000)),
  read: (text, reading) =>
    parseDot(text).children.flatMap((graph) =>
      graph.type === "Graph" ? finish(sketchGraph(graph), reading) : [],
    ),
  write(draft, writing) {
    checkIds(draft, /[\\\p{Cc}\p{Cs}\u2028\u2029]/u, "DOT");
    const graph = spellOut(draft, "DOT", writing);
    warnOfFloats(graph, "DOT", writing);
    if (draft.graph?.edges.some(({ weight }) => weight.n > 10_000n * weight.d))
      writing.warn(
        "dot lays a graph out by its edge weights, and may fail on ones this large; draw makes a picture of any size",
      );
    return linesFor(graph);
  },
};
