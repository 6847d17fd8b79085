// Small files that are easy to misread, each with its right value. The outside tests compare the DOT files with gvpr.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readGraph, readInstance, readInstances, readRoster } from "../src/index.js";
import { root } from "./support/cli.js";
import { fromJson, solved, written } from "./support/helpers.js";

const bytesOf = (path) => readFileSync(join(root, "test/fixtures/faults", path));

function read(input, options) {
  const notices = [];
  return { instance: readInstance(input, { onNotice: (line) => notices.push(line), ...options }), notices };
}
const readFile = (fileName, options) => read(bytesOf(`files/${fileName}`), { fileName, ...options });
const [onNumbers, onGraph] = [{ problem: "partition" }, { problem: "ncp-max", k: 2n }];

/** The vertices with any weights other than 1, and the edges with theirs. */
function outline({ vertices, edges }) {
  const weighing = ({ weight }) => (weight.equals(1) ? "" : `:${weight.toFraction()}`);
  return `${vertices.map((v) => v.id + weighing(v))} | ${edges.map((e) => `${e.source}-${e.target}${weighing(e)}`)}`;
}

describe("numbers", () => {
  test.each([
    ["bpplib-flip.txt", "70,60,40,30"],
    ["year-header.csv", "18,12,30"],
    ["pandas-series.csv", "18,12,30"],
    ["numpy-print.txt", "18,12,30"],
    ["gz-padded.txt.gz", "5,2,3"],
    ["comment-first.json", "1,1"],
  ])("%s holds %s", (name, values) => expect(`${readFile(name, onNumbers).instance.numbers}`).toBe(values));

  test.each([
    ["4 100\n70\n60\n40\n30\n", "70,60,40,30"],
    ["4\n100\n70 60 40 30\n", "70,60,40,30"],
    ["2 100\n70 2\n30 1\n", "70,70,30"],
    ["100 4 2\n70\n60\n40\n30\n", "70,60,40,30"],
    ["Unnamed: 0,size\n0,5\n4,7\n9,2\n", "5,7,2"],
    ['"x"\n"1" 5\n"2" 7\n', "5,7"],
    ["2024,name\n5,a\n7,b\n", "5,7"],
    ["Fruit,Sold\nname,2024\na,5\nb,7\n", "5,7"],
    ["{3, 1, 2}", "3,1,2"],
    ["[[3], [1], [2]]", "3,1,2"],
    ["> x\n[1] 3 1\n[3] 2\n", "3,1,2"],
  ])("%j holds %s", (text, values) => expect(`${read(text, onNumbers).instance.numbers}`).toBe(values));

  test.each([
    [bytesOf("files/gz-badcrc.txt.gz"), /damaged/],
    [gzipSync("1 2 3").subarray(0, -3), /cut short/],
    [Buffer.concat([gzipSync("1 2"), Buffer.from("\0\0 3")]), /other data follows/],
    [Buffer.from("PK\x03\x04abc"), /zip file or an Excel workbook/],
    ["[1 2 3 ... 98 99]", /not printed/],
    ["[1] 3 1\n[4] 2\n", /line 2: expected \[3\]/],
    ["[3 1 2", /truncated/],
    ["[1, 2]\n[3, 4]\n", /2 lists/],
    ["5 100\n70\n60\n40\n30\n", /announces 5 lines of items, but 4/],
    ["20\n100\n90\n80\n70\n60\n50\n40\n30\n20\n", /announces 20 lines of items, but 8/],
    [
      "Obst,2024\nApfel,18\nBirne,12\n",
      /two ways: .*--header.*--no-header|two ways: .*--no-header.*--header/,
    ],
    ["p cnf 3 2\n1 2 0\n2 3 0\n", /formula/],
  ])("%j is refused", (input, cause) => expect(() => read(input, onNumbers)).toThrow(cause));

  test("every member of a gzip file counts", () => {
    expect(`${read(Buffer.concat([gzipSync("1 2 "), gzipSync("3")]), onNumbers).instance.numbers}`).toBe(
      "1,2,3",
    );
  });

  test("Windows-1252 keeps the letters that Latin-1 lacks", () => {
    for (const options of [{}, { encoding: "windows-1252" }])
      expect(readRoster(bytesOf("rosters/windows-1252.csv"), options).map(({ name }) => name)).toEqual([
        "Šž One",
        "Œ’ Two",
      ]);
  });
});

describe("graphs", () => {
  test.each([
    ["header-origin.csv", "2"],
    ["header-parent.csv", "2"],
    ["float-ids.csv", "7"],
    ["r-rownames.csv", "1/2"],
    ["n-m-header.txt", "1/2"],
    ["gset-isolated.txt", "0"],
    ["count-then-edges.txt", "1"],
    ["pajek-counted.net", "2"],
    ["konect-bipartite.tsv", "1/2"],
    ["yed.tgf", "1"],
    ["weighted.lgl", "5"],
    ["gephi.gexf", "1"],
    ["tuples.txt", "1/2"],
    ["grid-tuples.edgelist", "1"],
    ["numpy-weights.edgelist", "5/2"],
    ["negative-diagonal.mtx", "1"],
    ["size-commented.edges", "1/2"],
    ["metis-ncon0.graph", "1/7"],
    ["nx-nan.json", "4/3"],
  ])("%s has the value %s, with its name and without", async (name, value) => {
    for (const fileName of [name, undefined])
      expect((await solved(readFile(name, { ...onGraph, fileName }).instance)).value.toFraction()).toBe(
        value,
      );
  });

  test.each([
    ["adjacency-matrix.txt", "1,2,3,4 | 1-2,1-3,2-3,3-4"],
    ["dot-comments.dot", "a,b | a-b:2"],
    ["dot-continuation.dot", "ab,c,d | ab-c,ab-d"],
    ["dot-nodelist.dot", "a:4,b:4,c,d | a-b,a-c,a-d"],
    ["dot-reopen.dot", "a,b,c | a-b:7,b-c:7"],
    ["dot-strict.dot", "a,b,c | a-b:2,b-c"],
    ["dot-subgraph-end.dot", "a,b,c | a-b,a-c"],
    ["dot-twolists.dot", "a,b,c:2 | a-b:3,b-c:4"],
  ])("%s is %s", (name, graph) => expect(outline(readFile(name, onGraph).instance.graph)).toBe(graph));

  test.each([
    ["pairs-on-one-line.txt", /line 1: .*8 columns/],
    ["spaced-names.edgelist", /line 1: .*name with a space/],
    ["dimacs-cnf.cnf", /formula/],
    ["graphml-directed1.graphml", /arc has no reverse/],
  ])("%s is refused", (name, cause) => expect(() => readFile(name, onGraph)).toThrow(cause));

  test.each([
    ["edge-id-column.csv", "--edge-weights cost"],
    ["dot-labels.dot", "--edge-weights label"],
    [
      "n-m-header.txt",
      'counts of vertices and edges: 5 vertices and 4 edges, starting with "1" - "2"; --no-header',
    ],
    ["r-rownames.csv", "column 1 is left out"],
    ["float-ids.csv", '"2.0" is read as the vertex 2'],
  ])("%s gets the notice %j", (name, words) =>
    expect(readFile(name, onGraph).notices.join("\n")).toContain(words),
  );

  test.each([
    ["a b\nc d\n", "a,b,c,d | a-b,c-d"],
    ["1.1 1.2\n1.2 1.0\n", "1.1,1.2,1.0 | 1.1-1.2,1.2-1.0"],
    ["1.000e+00 2.000e+00 2.5e+00\n", "1,2 | 1-2:5/2"],
    ["1 2 3\n2 3 4\n3 4 5\n", "1,2,3,4 | 1-2:3,2-3:4,3-4:5"],
    ["0,1\nx,y\ny,z\n", "x,y,z | x-y,y-z"],
    ["a b {'meta': {'weight': 9}, 'weight': 2}\n", "a,b | a-b:2"],
    ["     [,1] [,2]\n[1,]    0    3\n[2,]    3    0\n", "1,2 | 1-2:3"],
    [",b,a,c\na,2,,\nb,,2,1\nc,1,,\n", "b,a,c | b-a:2,b-c"],
    ["011\n100\n100\n", "1,2,3 | 1-2,1-3"],
    ["*Vertices 3\n*Arcs\n1 2\n2 1\n*Edgeslist\n3 1 2\n", "1,2,3 | 1-2,3-1,3-2"],
    [
      'graph { "%a" [name=x]; "%a" -- <b<i>}</i>> [head=y, weight=2]; layout=dot }',
      "%a,b<i>}</i> | %a-b<i>}</i>:2",
    ],
  ])("%j is %s", (text, graph) => expect(outline(readGraph(text).graph)).toBe(graph));

  test.each([
    ["Von,Nach\nOslo,Lima\nLima,Bern\n", { header: true }, "Oslo,Lima,Bern | Oslo-Lima,Lima-Bern"],
    ["Oslo,Lima\nBern,Riga\n", { header: false }, "Oslo,Lima,Bern,Riga | Oslo-Lima,Bern-Riga"],
    ["n,p,q\n1,5,6\n2,6,7\n", { ends: ["p", "3"] }, "5,6,7 | 5-6,6-7"],
    ["0 3\n3 0\n", { format: "matrix" }, "1,2 | 1-2:3"],
    ["1 2 3\n2 3 1\n3 1 2\n", { format: "edgelist" }, "1,2,3 | 1-2:3,2-3,3-1:2"],
  ])("%j has two readings, and %o picks one", (text, options, graph) => {
    expect(() => readGraph(text)).toThrow("can be read in two ways");
    expect(outline(readGraph(text, options).graph)).toBe(graph);
  });

  test.each([
    ["9 20\n1 2\n2 3\n3 9\n", /line 1: it announces 20 edges, but 3 follow/],
    ["4 5\n1 2 1\n2 3 1\n", /line 1: it announces 5 edges, but 2 follow/],
    ["3 5\n1 2 3\n2 4\n3 4 5 1\n", /hMETIS/],
    ["1 2 0\n2 -3 0\n", /formula/],
    ["e 1 2\ne 2 3\n", /DIMACS with no header/],
    ["1 -> 2\n2 -> 3\n", /directed/],
    ["% asym unweighted\n1 2\n", /directed/],
    ["1 2\t5\n2 3\t6\n", /line 1: expected two vertices/],
    ["#a,b\nb,#c\n", /taken for a comment/],
    [",x,y,z\na,1,0,1\nb,0,1,1\n", /not square/],
    ["0 2\n1 {}\n2 {}\n1 0\n2 0\n", /multiline/],
    [",a,b,c\na,n/a,2,1\nb,2,0,0\nc,1,0,0\n", /looks like a matrix/],
    ["a,b,c,d\n0,2,3,4\n2,0,5,6\n3,5,0,7\n", /looks like a matrix/],
    ["Survey\n% bip unweighted\n1 1\n", /KONECT/],
    ["<gxl><graph/></gxl>", /XML/],
    ["p edge 2 1\nn 1 2\nn 1 3\ne 1 2\n", /line 3: vertex "1" has two weights/],
    ["graph {\n a -- \n}", /line 3: bad DOT: syntax error$/],
    ["graph { a -- b } c -- d", /bad DOT/],
  ])("%j is refused", (text, cause) => expect(() => readGraph(text)).toThrow(cause));

  test("a DOT file may hold several graphs", () => {
    const all = readInstances("graph { a -- b } // }\ngraph { c -- d -- e }", onGraph);
    expect(all.map(({ instance }) => outline(instance.graph))).toEqual(["a,b | a-b", "c,d,e | c-d,d-e"]);
  });
});

describe("exports", () => {
  const exported = (name, format) => {
    const warnings = [];
    const text = written(readInstance(bytesOf(`exports/${name}`)), format, {
      onWarning: (line) => warnings.push(line),
    });
    return { text, warnings: warnings.join("\n") };
  };

  test.each([
    ["metis-copies-overflow.json", "metis", /overflow/],
    ["metis-copies-overflow.json", "dimacs", /overflow/],
    ["metis-edgeless.json", "metis", /no edge/],
    ["graphml-tilde.json", "metis", /^$/],
  ])("%s as %s warns %s", (name, format, warning) =>
    expect(exported(name, format).warnings).toMatch(warning),
  );

  test("GraphML's ids are name tokens, and the graph's own come back", () => {
    const vertices = [{ id: "Old Town" }, { id: "Old-Town" }, { id: "Old-Town_1" }, { id: "", copies: 2 }];
    const texts = [
      exported("graphml-tilde.json", "graphml").text,
      written(fromJson({ ...onGraph, k: 2, graph: { vertices } }), "graphml"),
    ];
    for (const text of texts) {
      const ids = [...text.matchAll(/<node id="([^"]*)"/g)].map(([, id]) => id);
      expect(new Set(ids.filter((id) => /^[\w.:-]+$/.test(id))).size).toBe(5);
    }
    expect(readGraph(texts[1]).graph.vertices.map(({ id }) => id)).toEqual([
      "Old Town",
      "Old-Town",
      "Old-Town_1",
      "~1",
      "~2",
    ]);
  });

  test("an edge list that gadgetry wrote is never taken for one with a header", () => {
    const { graph } = readGraph("3 2\n1 2\n1 3\n", { header: false });
    expect(outline(readGraph(written({ graph }, "edgelist")).graph)).toBe("3,2,1 | 3-2,1-2,1-3");
  });
});
