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

/** Unsorted sizes from 20 to 99, one on each line. */
const sizes = (count) => Array.from({ length: count }, (_, i) => `${20 + ((37 * i) % 80)}\n`).join("");
/** Different edges on the vertices 1 to 20, one on each line. */
const edgeLines = (count) =>
  Array.from({ length: count }, (_, i) => `${1 + (i % 20)} ${1 + ((i + (i < 20 ? 1 : 2)) % 20)}\n`).join("");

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
    ["x\n1 5\n2 7\n3 9\n", "5,7,9"],
    ['"2024"\n18\n12\n30\n', "18,12,30"],
    ["2    18\n0    12\n1    30\ndtype: int64\n", "18,12,30"],
    ["0    1\n2    12\n1    30\ndtype: int64\n", "1,12,30"],
    ["x = [3; 1; 2];", "3,1,2"],
    ["1 5 9\n2 6 7\n3 4 8\n", "1,5,9,2,6,7,3,4,8"],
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
    ["x =\n\n   1.0e+03 *\n\n    1.2000\n    3.4000\n", /line 3: .*MATLAB/],
    ["{1: 5, 2: 7}", /dictionary/],
    [`500\n150\n${sizes(100)}`, /announces 500 lines of items, but 100/],
    [`60\n1000\n${sizes(59)}`, /announces 60 lines of items, but 59.*count-first/],
  ])("%j is refused", (input, cause) => expect(() => read(input, onNumbers)).toThrow(cause));

  test.each([
    ["Gewicht\n1,5\n2,5\n3,25\n", /--commas/, { commas: "decimal" }, "6,10,13"],
    ["Amount\n1,250\n2,500\n3,750\n", /--commas/, { commas: "thousands" }, "1250,2500,3750"],
    ["2024\n18\n12\n30\n", /two ways: --header/, { header: true }, "18,12,30"],
    ["2024\n18\n12\n30\n", /--input-format list/, { format: "list" }, "2024,18,12,30"],
  ])("%j is refused with %s, and %o reads it", (text, cause, options, values) => {
    expect(() => read(text, onNumbers)).toThrow(cause);
    expect(`${read(text, { ...onNumbers, ...options }).instance.numbers}`).toBe(values);
  });

  test.each([
    ["3\n5\n6\n7\n", "3,5,6,7"],
    ["2\n9\n6\n7\n", "2,9,6,7"],
  ])("%j with no header holds %s", (text, values) =>
    expect(`${read(text, { ...onNumbers, header: false }).instance.numbers}`).toBe(values),
  );

  test.each([
    ["2021,2022,2023\n18,12,30\n", "--header takes its first line"],
    ["name,size\n#a,4\nb,5\nc,6\n", "line 2 has the shape of a row"],
  ])("%j gets the notice %j", (text, words) =>
    expect(read(text, onNumbers).notices.join("\n")).toContain(words),
  );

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
    ["weight,a,b\n5,x,y\n7,y,z\n", "x,y,z | x-y:5,y-z:7"],
    ["Nodes 3\nEdges 2\n1 2\n2 3\n", "1,2,3 | 1-2,2-3"],
    ["vertices: 4\n1 2\n2 3\n", "1,2,3,4 | 1-2,2-3"],
    ["2 edges\na b\nb c\n", "a,b,c | a-b,b-c"],
    ["   0  1\n0  5  6\n1  6  7\n2  7  5\n", "5,6,7 | 5-6,6-7,7-5"],
    ["     [,1] [,2]\n[1,]  1  2\n[2,]  2  3\n[3,]  3  4\n", "1,2,3,4 | 1-2,2-3,3-4"],
    [",0,1,2\n0,1,2,5\n1,2,3,7\n2,3,4,9\n", "1,2,3,4 | 1-2:5,2-3:7,3-4:9"],
    ["1 1e+05\n100000 2\n", "1,100000,2 | 1-100000,100000-2"],
    ["A -> B, C\nB -> A, C\nC -> A, B\n", "A,B,C | A-B,A-C,B-C"],
    ["0 [1, 2]\n1 [0, 2]\n2 [0, 1]\n", "0,1,2 | 0-1,0-2,1-2"],
    ["{1: [2, 3], 2: [1]}", "1,2,3 | 1-2,1-3"],
    ["A - B: 5\nB - C: 7\n", "A,B,C | A-B:5,B-C:7"],
    ["A = [0 2 1; 2 0 0; 1 0 0];", "1,2,3 | 1-2:2,1-3"],
    ["a,b,{'weight': 2}\nb,c,{'weight': 3}\n", "a,b,c | a-b:2,b-c:3"],
    ["a,12:30\nb,12:30\n", "a,12:30,b | a-12:30,b-12:30"],
    ["1 2;\n2 3;\n", "1,2,3 | 1-2,2-3"],
    ["1\t2,\n2\t3\n", "1,2,3 | 1-2,2-3"],
    ["from,to\nA,B\nfrom,to\nB,C\n", "A,B,C | A-B,B-C"],
    ["| from | to |\n|---|:-:|\n| A | B |\n| B | C |\n", "A,B,C | A-B,B-C"],
    ["from,to\nEU,NA\nNA,SA\n", "EU,NA,SA | EU-NA,NA-SA"],
    ["user-1 5\nuser-2 5\n", "user-1,5,user-2 | user-1-5,user-2-5"],
    [
      'from,to\nParis,"Paris, Texas"\nLyon,Paris\n',
      "Paris,Paris, Texas,Lyon | Paris-Paris, Texas,Lyon-Paris",
    ],
    ["1,2,0.5,friend\n2,3,0.7,work\n", "1,2,3 | 1-2:1/2,2-3:7/10"],
    ["a b 2 red\nb c 3 blue\n", "a,b,c | a-b:2,b-c:3"],
    ['"","New.York","Rome"\n"New York",0,2\n"Rome",2,0\n', "New York,Rome | New York-Rome:2"],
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
    ["date,caller,callee\n2024-01-01,A,B\n2024-01-02,B,C\n", { ends: ["2", "3"] }, "A,B,C | A-B,B-C"],
    [
      "Airline,Source airport,Destination airport\nLH,FRA,JFK\nBA,JFK,LHR\n",
      { header: true, ends: ["2", "3"] },
      "FRA,JFK,LHR | FRA-JFK,JFK-LHR",
    ],
    ["year,home,away\n2020,1,2\n2020,2,3\n", { ends: ["home", "away"] }, "1,2,3 | 1-2,2-3"],
    ["4 3\n10 20\n20 30\n30 40\n", { format: "counted-edges" }, "10,20,30,40 | 10-20,20-30,30-40"],
    ['"","V1","V2"\n"1",1,2\n"2",2,3\n', { ends: ["2", "3"] }, "1,2,3 | 1-2,2-3"],
    [",0,1\n0,1,2\n1,2,3\n", { ends: ["2", "3"] }, "1,2,3 | 1-2,2-3"],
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
    [`20 30\n${edgeLines(31)}`, /line 1: it announces 30 edges, but 31 follow/],
    [`20 30\n${edgeLines(30)}0 0\n`, /line 32, which seems to mark their end/],
    ["Nodes 3\nEdges 3\n1 2\n2 3\n", /announces 3 edges, but 2 follow/],
    ["1\t2,5\t3,7\n2\t1,5\t3,2\n3\t1,7\t2,2\n", /adjacency list with a weight/],
    ["1 2:5 3:7\n2 1:5 3:2\n3 1:7 2:2\n", /adjacency list with a weight/],
    ["  (0, 1)\t1\n  (1, 2)\t1\n", /both ends of an edge/],
    ["A-B 5\nB-C 7\n", /both ends of an edge/],
    ["A-B: 5\nB-C: 7\n", /both ends of an edge/],
    ["A,B: 5\nB,C: 7\n", /one vertex before the mark/],
    ["a -> b [w=1, c=2]\nb -> c [w=2, c=3]\n", /both ends of an edge/],
    ["A->B,5", /both ends of an edge/],
    ["('a', 'b') 5", /both ends of an edge/],
    [",x,y\na,1,0\nb,1,1\nc,0,1\n", /not square/],
    ["Id,Label,Weight\n1,Ann,3\n2,Bob,4\n", /table of vertices/],
    ["from,to\nA,B\nB,NA\n", /line 3: "NA" marks a missing value/],
    ["5 4\n1 2 7\n2 3 7\n3 4 1\n4 5 2\n2\n", /^line \d: .*read as METIS/],
    ["{1: {2: {'weight': 3}}}", /dictionary/],
  ])("%j is refused", (text, cause) => expect(() => readGraph(text)).toThrow(cause));

  test.each([
    [
      'node,neighbors\nA,"B,C"\nB,"A,C"\nC,"A,B"\n',
      "--input-format adjacency-list",
      { format: "adjacency-list" },
      "A,B,C | A-B,A-C,B-C",
    ],
    [
      "1\t2,3\n2\t1,3\n3\t1,2\n",
      "--input-format adjacency-list",
      { format: "adjacency-list" },
      "1,2,3 | 1-2,1-3,2-3",
    ],
    [
      "Ann knows Bob\nBob knows Cy\n",
      "--ends 1,3",
      { ends: ["1", "3"], edgeWeights: "none" },
      "Ann,Bob,Cy | Ann-Bob,Bob-Cy",
    ],
    ["A,B\nB,NA\n", "--ends 1,2", { ends: ["1", "2"] }, "A,B,NA | A-B,B-NA"],
  ])("%j is refused, and the advice %s works", (text, advice, options, graph) => {
    expect(() => readGraph(text)).toThrow(advice);
    expect(outline(readGraph(text, options).graph)).toBe(graph);
  });

  test.each([
    ["0,1,2\n1,2,0.5\n2,3,0.7\n", { header: true }, "1,2,3 | 1-2:1/2,2-3:7/10"],
    ...["x.net", "x.tgf", "x.lgl"].map((fileName) => ["1 2\n2 3\n", { fileName }, "1,2,3 | 1-2,2-3"]),
  ])("%j with %o is %s", (text, options, graph) =>
    expect(outline(readGraph(text, options).graph)).toBe(graph),
  );

  test("a comment in the shape of a row is named, and quotes make it a row", () => {
    expect(read("source,target\n#ai,bob\nbob,ann\n", onGraph).notices.join()).toContain(
      "line 2 has the shape of a row",
    );
    expect(outline(readGraph('source,target\n"#ai",bob\nbob,ann\n').graph)).toBe(
      "#ai,bob,ann | #ai-bob,bob-ann",
    );
  });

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
