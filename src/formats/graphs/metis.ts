import { InputError, quote } from "../../core/errors.js";
import type { Reader, Reading } from "../reader.js";
import type { Writer } from "../writer.js";
import { setAttribute } from "./columns.js";
import { finish } from "./finish.js";
import { countIn, Sketch } from "./sketch.js";
import { checkWhole, type SpeltOut, spellOut } from "./spelt-out.js";
import { eachLine } from "./words.js";

// A header "n m [fmt [ncon]]", then a line for each vertex: its size and weights if fmt says so, and its neighbours.

function readHeader(words: string[], place: string, { vertexWeights }: Reading) {
  const [, edges, format = "0", constraints = "1", extra] = words;
  if (!/^[01]{1,3}$/.test(format) || extra !== undefined)
    throw new InputError(
      place,
      `expected a METIS header "vertices edges [format [weights]]", got ${quote(words.join(" "))}`,
    );
  const [sized, weighted, edgesWeighted] = [...format.padStart(3, "0")].map(Number);
  const weightCount = weighted * Number(countIn(constraints, place));
  if (weightCount > 1 && vertexWeights === undefined) {
    const choice = `give --vertex-weights weight1 to weight${weightCount}, or none`;
    throw new InputError(place, `each vertex has ${weightCount} weights, and an instance has one; ${choice}`);
  }
  return { edges: countIn(edges, place), sized, weightCount, edgesWeighted };
}

function sketchMetis(text: string, reading: Reading): Sketch {
  const sketch = new Sketch();
  sketch.direction = "mirrored";
  sketch.settingsIn(text);
  let header: (ReturnType<typeof readHeader> & { place: string }) | undefined;
  let v = 0;
  eachLine(text, /^[%#]/, (words, line) => {
    if (words.length === 0 && (!header || v >= sketch.ids.length)) return;
    if (!header) {
      header = { ...readHeader(words.map(String), `line ${line}`, reading), place: `line ${line}` };
      sketch.number(words[0], 1, header.place, reading);
      return;
    }
    const { sized, weightCount, edgesWeighted } = header;
    const start = sized + weightCount;
    if (v >= sketch.ids.length)
      throw new InputError(
        `line ${line}`,
        `the header announces ${v} vertices, and this is one more; a blank line counts as a vertex`,
      );
    if (words.length < start || (words.length - start) % (1 + edgesWeighted) !== 0)
      throw new InputError(`line ${line}`, `a weight of vertex ${v + 1}, or of one of its edges, is missing`);
    for (let i = 0; i < weightCount; i++)
      setAttribute(
        sketch.vertexAttributes,
        weightCount > 1 ? `weight${i + 1}` : "weight",
        v,
        words[sized + i],
      );
    for (let at = start; at < words.length; at += 1 + edgesWeighted)
      sketch.edge(v, sketch.numbered(words[at], line), line, edgesWeighted ? words[at + 1] : undefined);
    v++;
  });
  if (!header) throw new InputError("", "expected a METIS header, got only comments");
  const complete = BigInt(sketch.lines.length) === 2n * header.edges;
  // Editors drop the blank lines of the last vertices, if those are isolated.
  if (v < sketch.ids.length && !(complete && header.sized + header.weightCount === 0))
    throw new InputError(header.place, `announces ${sketch.ids.length} vertices, but ${v} follow`);
  if (!complete && !reading.undirected) {
    const found = `${sketch.lines.length} neighbours are listed, and not twice as many`;
    throw new InputError(
      header.place,
      `announces ${header.edges} edges, but ${found}; if the graph is directed, give --undirected`,
    );
  }
  return sketch;
}

function* linesFor(graph: SpeltOut): Generator<string> {
  const { vertices, edges } = graph.weighted;
  for (const setting of graph.settings) yield `% ${setting.join(" ")}`;
  yield `${graph.vertexCount} ${graph.edgeCount}${vertices || edges ? ` 0${Number(vertices)}${Number(edges)}` : ""}`;
  for (const vertex of graph.vertices()) {
    const words = vertices ? [vertex.weight] : [];
    for (const [{ number }, weight] of graph.around(vertex))
      words.push(edges ? `${number} ${weight}` : `${number}`);
    yield words.join(" ");
  }
}

export const metis: Reader & Writer = {
  summary: "METIS: a line of neighbours for each vertex",
  extensions: ["graph", "metis"],
  read: (text, reading) => [finish(sketchMetis(text, reading), reading)],
  write(draft, writing) {
    const graph = spellOut(draft, "METIS", writing);
    checkWhole(graph, "METIS", writing);
    return linesFor(graph);
  },
};
