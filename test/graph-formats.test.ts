import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { unfold } from "../src/core/copies.js";
import { fraction } from "../src/core/exact.js";
import { InputError, list, readGraph, readInstance, readInstances, reduce } from "../src/index.js";
import { check, graphInstance } from "./support/arbitrary.js";
import { awkward, numbers, written } from "./support/helpers.js";

/** The graph with its vertices known by position, and its edges in a set order. */
function outline({ problem, k, bound, graph: folded }) {
  const { vertices, edges } = unfold(folded).graph;
  const position = (id) => vertices.findIndex((v) => v.id === id);
  return {
    question: `${problem} ${k} ${bound?.toFraction()}`,
    vertices: vertices.map(({ weight }) => weight.toFraction()),
    edges: edges
      .map(({ source, target, weight }) => `${[source, target].map(position).sort()} ${weight.toFraction()}`)
      .sort(),
  };
}

const sizeOf = ({ vertices, edges }) =>
  `${vertices.map((v) => v.weight.toFraction())} | ${edges.map((e) => `${e.source}-${e.target}:${e.weight.toFraction()}`)}`;

describe.each(["metis", "gr", "dimacs", "graphml", "dot", "edgelist", "networkx"])("%s", (format) => {
  test("reads back as it was written, or is refused for a weight that it cannot hold", () =>
    check(
      fc.property(graphInstance(7), (open) => {
        const instance = { ...open, bound: fraction(2n ** 70n, 3n) };
        const { vertices, edges } = instance.graph;
        const refused =
          format === "gr"
            ? edges.some(({ weight }) => !weight.equals(1))
            : ["metis", "dimacs"].includes(format) &&
              [...vertices, ...edges].some(({ weight }) => weight.d > 1n);
        if (refused) return void expect(() => written(instance, format)).toThrow(/weight/);
        const back = readInstance(written(instance, format));
        const ranks = unfold(instance.graph).graph.vertices.map(({ id }) => id.replace("#", "~"));
        const ordered = back.graph.vertices.toSorted((a, b) => ranks.indexOf(a.id) - ranks.indexOf(b.id));
        expect(outline({ ...back, graph: { ...back.graph, vertices: ordered } })).toEqual(outline(instance));
      }),
      150,
    ));
});

test.each(["json", "graphml", "dot", "networkx", "edgelist"])("%s keeps awkward ids as text", (format) => {
  const ids = format === "edgelist" ? awkward.filter((id) => !id.includes(",")) : awkward;
  const weight = fraction(1n);
  const graph = {
    vertices: ids.map((id) => ({ id, weight })),
    edges: ids.slice(1).map((target, i) => ({ source: ids[i], target, weight })),
  };
  expect(readInstance(written({ problem: "ncp-max", k: 2n, graph }, format)).graph).toEqual(graph);
});

const samples = {
  metis: "% a path\n3 2 011\n5 2 7\n6 1 7 3 8\n1 2 8\n",
  dimacs: "c a path\np edge 3 2\nn 1 5\nn 2 6\nn 3 1\ne 1 2 7\ne 2 3 8\n",
  gr: "p tw 3 2\n1 2\n2 3\n",
  mtx: "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n1 2 7\n2 3 8.0\n",
  edgelist: "Source,Target,Weight\n1,2,7\n2,3,8\n",
  gml: "graph [ node [ id 1 weight 5 ] node [ id 2 weight 6 ] node [ id 3 weight 1 ]\nedge [ source 1 target 2 weight 7 ] edge [ source 2 target 3 weight 8 ] ]",
  graphml:
    '<graphml><key id="w" for="edge" attr.name="weight"/><graph edgedefault="undirected"><node id="1"/><node id="2"/><node id="3"/><edge source="1" target="2"><data key="w">7</data></edge><edge source="2" target="3"><data key="w">8</data></edge></graph></graphml>',
  dot: "graph { 1 -- 2 [weight=7]; 2 -- 3 [weight=8] }",
  networkx:
    '{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [{"source": 1, "target": 2, "weight": 7}, {"source": 2, "target": 3, "weight": 8}]}',
  gexf: '<gexf><graph><nodes><node id="1"/><node id="2"/><node id="3"/></nodes><edges><edge source="1" target="2" weight="7"/><edge source="2" target="3" weight="8"/></edges></graph></gexf>',
  pajek: '*Vertices 3\n1 "1"\n*Edges\n1 2 7\n*Matrix\n0 0 0\n0 0 8\n0 8 0\n',
  konect: "% sym posweighted\n% 2 3 3\n1 2 7\n2 3 8\n",
  "counted-edges": "3 2\n1 2 7\n2 3 8\n",
  matrix: ",1,2,3\n1,0,7,0\n2,7,0,8\n3,0,8,0\n",
  "adjacency-list": "1 2\n2 3\n3\n",
  tgf: "1\n2\n3\n#\n1 2\n2 3\n",
  lgl: "# 1\n2 7\n# 2\n3 8\n",
  printed: "[(1, 2, {'weight': 7}), (2, 3, {'weight': 8})]",
  cnf: "c two\np cnf 3 2\n1 -2 0\n2 3\n0\n%\n0\n",
  graph6: "Bg\n:Bd\n",
  json: written(reduce(numbers("partition", [1, 3]), { to: "ipp-max" }), "json"),
  list: "# sizes\n3, 1.5; 2e1\n",
  "count-first": "3\n4 5 6\n",
  column: "item;size\na;1,5\nb;2\n",
  bpplib: "2\n20\n6 2\n8 1\n",
  "or-library": "1\n u1\n 20 3 1\n6\n6\n8\n",
  rows: "0 1 2 3 4\n1 5 6 7 8\n",
};

test.each([
  ...["metis", "dimacs", "gml"].map((format) => [format, "5,6,1 | 1-2:7,2-3:8"]),
  ..."mtx edgelist graphml dot networkx gexf pajek konect counted-edges matrix lgl printed"
    .split(" ")
    .map((format) => [format, "1,1,1 | 1-2:7,2-3:8"]),
  ...["gr", "adjacency-list", "tgf"].map((format) => [format, "1,1,1 | 1-2:1,2-3:1"]),
])("%s is recognised, however the file was saved", (format, expected) => {
  const text = samples[format];
  for (const input of [
    text,
    text.replaceAll("\n", "\r"),
    Buffer.from(`\uFEFF${text}`, "utf16le"),
    gzipSync(text.replaceAll("\n", "\r\n")),
  ])
    expect(sizeOf(readGraph(input).graph)).toBe(expected);
});

test("graph6 and sparse6 give one instance a line", () => {
  const graphs = readInstances(samples.graph6, { problem: "ncp-max", k: 2n }).map(({ instance }) =>
    sizeOf(instance.graph),
  );
  expect(graphs).toEqual(["1,1,1 | 0-1:1,1-2:1", "1,1,1 | 0-1:1,1-2:1"]);
});

test.each([
  [{ vertexWeights: "degree" }, "7,15,8 | 1-2:7,2-3:8"],
  [{ vertexWeights: "none", edgeWeights: "none" }, "1,1,1 | 1-2:1,2-3:1"],
])("%o chooses the weights", (options, expected) => {
  expect(sizeOf(readGraph(samples.metis, options).graph)).toBe(expected);
});

test.each([
  ["digraph { a -> b }", /directed.*--undirected/, { undirected: true }, "1,1 | a-b:1"],
  ["a b 1\nb a 2\n", /line 2.*two weights.*--repeats/, { repeats: "sum" }, "1,1 | a-b:3"],
  ["a;b;1,234\nb;c;2\n", /line 1.*--commas/, { commas: "thousands" }, "1,1,1 | a-b:1234,b-c:2"],
  ["a b 1\nb c -2\n", /line 2.*positive weight/, { edgeWeights: "none" }, "1,1,1 | a-b:1,b-c:1"],
])("%j is refused until an option says how to read it", (text, message, options, expected) => {
  expect(() => readGraph(text)).toThrow(message);
  expect(sizeOf(readGraph(text, options).graph)).toBe(expected);
});

test("a loop and a repeated edge each get a notice", () => {
  const notices = [];
  expect(sizeOf(readGraph("a a\na b\nb a\n", { onNotice: (line) => notices.push(line) }).graph)).toBe(
    "1,1 | a-b:1",
  );
  expect(notices.slice(1)).toEqual([
    expect.stringContaining("loops"),
    expect.stringContaining("counts once"),
  ]);
});

const scraps = [
  "",
  "\n",
  " ",
  "0",
  "-1",
  "1e9",
  "99999999999",
  ",",
  ";",
  '"',
  "[",
  "]",
  "{",
  "}",
  "<",
  ">",
  "#",
  "%",
  "~",
  "\\",
  "é",
  "__proto__",
  "null",
  "1/0",
  "&#999999;",
];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...scraps)), {
  minLength: 1,
  maxLength: 4,
});

test.each(list().formats.flatMap(({ name, read }) => (read ? name : [])))(
  "a damaged %s file gives a result or one clean line",
  (format) =>
    check(
      fc.property(edits, fc.boolean(), (changes, detect) => {
        const text = changes.reduce(
          (old, [at, length, scrap]) =>
            old.slice(0, at % (old.length + 1)) + scrap + old.slice((at % (old.length + 1)) + length),
          samples[format],
        );
        const onNumbers = ["list", "count-first", "column", "bpplib", "or-library", "rows"].includes(format);
        try {
          readInstances(text, {
            format: detect ? undefined : format,
            maxEntries: 1000,
            ...(format === "cnf" ? {} : onNumbers ? { problem: "partition" } : { problem: "ipp-max", k: 1n }),
          });
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).not.toMatch(/\n|undefined|NaN|\[object/);
        }
      }),
      400,
    ),
);
