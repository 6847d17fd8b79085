import { InputError, quote } from "../../core/errors.js";
import { isNumeral, type Row, rowsOf } from "../cells.js";
import type { Reader, Reading } from "../reader.js";
import type { Writer } from "../writer.js";
import { setAttribute } from "./columns.js";
import { finish } from "./finish.js";
import { Sketch } from "./sketch.js";
import { checkIds, type SpeltOut, spellOut, warnOfFloats } from "./spelt-out.js";

const SOURCE = /^(source|src|from|tail|start|u|i|(node|vertex|id)[ _]?[1a])([ _]?(node|id))*$/i;
const TARGET = /^(target|dst|dest|destination|to|head|end|v|j|(node|vertex|id)[ _]?[2b])([ _]?(node|id))*$/i;

/** Takes the titles and the header off `rows`, and says what each column is. */
function takeHeader(
  rows: Row[],
  { notify }: Reading,
): { names: readonly string[]; source: number; target: number } {
  const ends = ({ cells }: Row) => [SOURCE, TARGET].map((name) => cells.findIndex((cell) => name.test(cell)));
  // Names as short as u and v may be vertices, unless they never come again.
  const isLabel = (cell: string) =>
    cell.length > 5 || rows.filter(({ cells }) => cells.includes(cell)).length === 1;
  const named = rows.slice(0, 5).findIndex((row) => ends(row).every((c) => c >= 0 && isLabel(row.cells[c])));
  const sample = rows.slice(-50);
  const numeric = (c: number) =>
    sample.filter(({ cells }) => isNumeral(cells[c] ?? "")).length > Math.max(1, sample.length / 2);
  const width = sample.at(-1)?.cells.length ?? 0;
  const numericColumns = [0, 1, 2].filter(numeric);
  const isText = ({ cells }: Row) =>
    numericColumns.length > 0
      ? numericColumns.every((c) => !isNumeral(cells[c] ?? "")) && (numeric(0) || cells.length !== 2)
      : cells.length !== width;
  const skipped = rows.splice(
    0,
    named >= 0
      ? named + 1
      : Math.max(
          rows.slice(0, 5).findIndex((row) => !isText(row)),
          0,
        ),
  );
  const header = named >= 0 || skipped.at(-1)?.cells.length === width ? skipped.pop() : undefined;
  for (const { line } of skipped) notify(`line ${line} is passed over as a title`);
  if (!header) return { names: ["", "", "weight"], source: 0, target: 1 };
  const [source, target] = named >= 0 ? ends(header) : [0, 1];
  if (named < 0 || header.cells[source].length < 3)
    notify(`line ${header.line} is read as a header, and not as an edge`);
  return { names: header.cells, source, target };
}

function sketchEdgeList(text: string, reading: Reading): Sketch {
  const sketch = new Sketch();
  sketch.settingsIn(text);
  for (const [, id, weight] of text.matchAll(/^# gadgetry_vertex (\S+) (\S+)\s*$/gm))
    setAttribute(sketch.vertexAttributes, "weight", sketch.vertex(id), weight);
  const rows = rowsOf(text, reading);
  const { names, source, target } = takeHeader(rows, reading);
  for (const { line, cells } of rows) {
    if (!cells[source] || !cells[target])
      throw new InputError(`line ${line}`, `expected two vertices, got ${quote(cells.join(" "))}`);
    const e = sketch.edge(sketch.vertex(cells[source]), sketch.vertex(cells[target]), line);
    for (const [c, cell] of cells.entries()) {
      if (c === source || c === target) continue;
      if (/^type$/i.test(names[c]) && /^directed$/i.test(cell)) sketch.direction = "directed";
      // networkx writes the attributes as a Python dictionary.
      const pairs = cell.startsWith("{")
        ? [...cell.matchAll(/['"]([^'"]+)['"]:\s*['"]?([^,}'"]+)/g)].map(([, name, value]) => [name, value])
        : [[names[c] || `column${c + 1}`, cell]];
      for (const [name, value] of pairs) setAttribute(sketch.edgeAttributes, name, e, value);
    }
  }
  return sketch;
}

function* linesFor(graph: SpeltOut, listVertices: boolean): Generator<string> {
  for (const setting of graph.settings) yield `# ${setting.join(" ")}`;
  if (listVertices) for (const { id, weight } of graph.vertices()) yield `# gadgetry_vertex ${id} ${weight}`;
  for (const [a, b, weight] of graph.edges())
    yield `${a.id} ${b.id}${graph.weighted.edges ? ` ${weight}` : ""}`;
}

export const edgeList: Reader & Writer = {
  summary: "An edge list or CSV table: two vertices and maybe a weight on each line",
  extensions: ["edgelist", "edges", "el", "ncol"],
  read: (text, reading) => [finish(sketchEdgeList(text, reading), reading)],
  write(draft, writing) {
    checkIds(draft, /^$|^[%/{]|[\s#",;|]/, "an edge list");
    const graph = spellOut(draft, "an edge list", writing);
    warnOfFloats(graph, "an edge list", writing);
    const linked = new Set(draft.graph?.edges.flatMap(({ source, target }) => [source, target]));
    const listVertices = graph.weighted.vertices || linked.size !== draft.graph?.vertices.length;
    if (listVertices)
      writing.warn(
        "an edge list has no vertex weights or isolated vertices; they go in comments, which only gadgetry reads",
      );
    return linesFor(graph, listVertices);
  },
};
