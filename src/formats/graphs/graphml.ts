import { XMLParser, XMLValidator } from "fast-xml-parser";
import { InputError } from "../../core/errors.js";
import type { Reader } from "../reader.js";
import type { Writer } from "../writer.js";
import { type Attributes, setAttribute } from "./columns.js";
import { finish } from "./finish.js";
import { Sketch } from "./sketch.js";
import { checkIds, type SpeltOut, spell, spellOut, warnOfFloats } from "./spelt-out.js";

/** Attributes have @ before their names, the text is under #text, and children are in lists. */
type Element = { readonly [attribute: `@${string}`]: string | undefined; readonly "#text"?: string };

const children = (element: Element, name: string) =>
  (element as Record<string, Element[] | undefined>)[name] ?? [];

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Only XML's own entities are known, so that a file cannot define ones that expand without end. */
const unescaped = (_: string, text: string) =>
  text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g,
    (_, name, code) => ENTITIES[name] ?? String.fromCodePoint(Number(`0${code}`)),
  );

function parseXml(text: string): Element {
  const verdict = XMLValidator.validate(text.trimStart());
  if (verdict !== true)
    throw new InputError(
      `line ${verdict.err.line}`,
      `bad XML: ${verdict.err.msg.replace(/\s+/g, " ").slice(0, 120)}`,
    );
  try {
    return new XMLParser({
      ignoreAttributes: false,
      attributeNamePrefix: "@",
      removeNSPrefix: true,
      parseTagValue: false,
      trimValues: false,
      alwaysCreateTextNode: true,
      processEntities: false,
      attributeValueProcessor: unescaped,
      tagValueProcessor: unescaped,
      transformTagName: (name) => name.toLowerCase(),
      isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
    }).parse(text);
  } catch (error) {
    throw new InputError("", `bad XML: ${(error as Error).message}`);
  }
}

function sketchGraph(graph: Element, keys: readonly Element[]): Sketch {
  const sketch = new Sketch();
  const nameOf = (key: Element) => key["@attr.name"] ?? key["@id"] ?? "";
  const names = new Map(keys.map((key) => [key["@id"], nameOf(key)]));
  function dataOf(element: Element, kind: string): [string, string][] {
    const defaults = keys
      .filter((key) => [kind, "all", undefined].includes(key["@for"]))
      .flatMap((key) =>
        children(key, "default").map((value): [string, string] => [nameOf(key), value["#text"] ?? ""]),
      );
    const own = children(element, "data").map((data): [string, string] => [
      names.get(data["@key"]) ?? data["@key"] ?? "",
      data["#text"] ?? "",
    ]);
    const inline: [string, string][] =
      element["@weight"] === undefined ? [] : [["weight", element["@weight"]]];
    return [...defaults, ...inline, ...own].map(([name, value]) => [name, value.trim()]);
  }
  function record(attributes: Attributes, position: number, data: [string, string][]): void {
    for (const [name, value] of data) setAttribute(attributes, name, position, value);
  }

  for (const [name, value] of dataOf(graph, "graph")) sketch.setting(name, value);
  if (children(graph, "hyperedge").length > 0)
    throw new InputError("hyperedge", "an edge must join two vertices");
  for (const [i, node] of children(graph, "node").entries()) {
    if (node["@id"] === undefined) throw new InputError(`node ${i + 1}`, "its id is missing");
    if (children(node, "graph").length > 0)
      throw new InputError(`node ${i + 1}`, "it holds a nested graph; flatten the file first");
    record(sketch.vertexAttributes, sketch.declare(node["@id"], `node ${i + 1}`), dataOf(node, "node"));
  }
  for (const [e, edge] of children(graph, "edge").entries()) {
    const [a, b] = (["source", "target"] as const).map((end) =>
      sketch.declared(edge[`@${end}`] ?? "", `edge ${e + 1}, ${end}`),
    );
    if (/^(true|directed)$/i.test(edge["@directed"] ?? graph["@edgedefault"] ?? ""))
      sketch.direction = "directed";
    record(sketch.edgeAttributes, sketch.edge(a, b), dataOf(edge, "edge"));
  }
  return sketch;
}

const escaped = (text: string) => text.replace(/[&<>"\t\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function* linesFor(graph: SpeltOut, type: string): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  for (const [name] of graph.settings)
    yield `  <key id="${name}" for="graph" attr.name="${name}" attr.type="string"/>`;
  for (const kind of ["node", "edge"])
    yield `  <key id="${kind[0]}" for="${kind}" attr.name="weight" attr.type="${type}"/>`;
  yield '  <graph edgedefault="undirected">';
  for (const [name, value] of graph.settings) yield `    <data key="${name}">${value}</data>`;
  for (const { id, weight } of graph.vertices())
    yield `    <node id="${escaped(id)}"><data key="n">${weight}</data></node>`;
  for (const [a, b, weight] of graph.edges())
    yield `    <edge source="${escaped(a.id)}" target="${escaped(b.id)}"><data key="e">${weight}</data></edge>`;
  yield "  </graph>";
  yield "</graphml>";
}

export const graphml: Reader & Writer = {
  summary: "GraphML",
  extensions: ["graphml"],
  recognises: (text) => /^\s*<[?!a-z]/i.test(text) && /<(\w+:)?graphml/i.test(text.slice(0, 100_000)),
  read: (text, reading) =>
    children(parseXml(text), "graphml").flatMap((root) =>
      children(root, "graph").map((graph) => ({
        ...finish(sketchGraph(graph, children(root, "key")), reading),
        name: graph["@id"],
      })),
    ),
  write(draft, writing) {
    checkIds(draft, /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u, "GraphML");
    const graph = spellOut(draft, "GraphML", writing);
    warnOfFloats(graph, "GraphML", writing);
    const decimal = graph.weights.every((weight) => !spell(weight).includes("/"));
    return linesFor(graph, graph.weights.every(({ d }) => d === 1n) ? "long" : decimal ? "double" : "string");
  },
};
