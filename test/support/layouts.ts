// Graphs and lists as people and their programs write them. Each writer draws its own details from `random`.
import { range } from "../../src/core/lists.js";

const pick = (random, choices) => choices[random.index(choices.length)];
const tableOf = (rows, delimiter) => `${rows.map((row) => row.join(delimiter)).join("\n")}\n`;
const indexed = (rows, first) => rows.map((row, i) => [first + i, ...row]);

const TOWNS = "Oslo Lima Quito Accra Hanoi Perth Bern Doha Riga Suva Apia Baku".split(" ");
const namings = [(v) => `${v}`, (v) => `${v + 1}`, (v) => "abcdefghklmn"[v], (v) => `n${v}`, (v) => TOWNS[v]];

/** Vertices have ids, and an edge is two positions and a weight. Every vertex has an edge. */
export function randomGraph(random) {
  const count = 2 + random.index(9);
  const density = 1 + random.index(5);
  const pairs = range(count).flatMap((b) =>
    range(b).flatMap((a) => (random.index(6) < density ? [[a, b]] : [])),
  );
  for (const v of range(count))
    if (!pairs.flat().includes(v)) pairs.push([v, (v + 1 + random.index(count - 1)) % count]);
  const weighted = random.index(2) === 0;
  const edges = pairs.map((pair) => [...random.shuffled(pair), weighted ? 1 + random.index(12) : 1]);
  return {
    ids: range(count).map(pick(random, namings)),
    edges: random.index(2) ? edges : random.shuffled(edges),
    weighted,
  };
}

const edgeRows = ({ ids, edges, weighted }) =>
  edges.map(([a, b, w]) => [ids[a], ids[b], ...(weighted ? [w] : [])]);
const numberedRows = (graph) => edgeRows({ ...graph, ids: graph.ids.map((_, v) => v + 1) });
const weightAt = ({ edges }, a, b) =>
  edges.find(([u, v]) => (u === a && v === b) || (u === b && v === a))?.[2] ?? 0;
const matrixOf = (graph) => graph.ids.map((_, a) => graph.ids.map((_, b) => weightAt(graph, a, b)));
const neighboursOf = (graph, a) => range(graph.ids.length).filter((b) => weightAt(graph, a, b));
const python = (id) => (/^\d+$/.test(id) ? id : `'${id}'`);

const HEADINGS = [
  "source target",
  "Origin Destination",
  "Von Nach",
  "employee manager",
  "V1 V2",
  "起点 终点",
  "p q",
];
const headerOf = (graph, random) => [
  ...pick(random, HEADINGS).split(" "),
  ...(graph.weighted ? ["weight"] : []),
];
const delimiter = (random) => pick(random, [" ", "\t", ",", ";", ", "]);

/** Layouts that keep the ids. */
export const namedLayouts = {
  "an edge list": (g, random) => tableOf(edgeRows(g), delimiter(random)),
  "an edge list with a header": (g, random) =>
    tableOf([headerOf(g, random), ...edgeRows(g)], delimiter(random)),
  "an edge list with a title": (g, random) =>
    `Roads of the region, by length\n\n${tableOf(edgeRows(g), pick(random, " \t"))}`,
  "a data frame of edges": (g, random) =>
    tableOf(
      [
        [pick(random, ["", '""', "edge_id", "id", "Nr"]), ...headerOf(g, random)],
        ...indexed(edgeRows(g), random.index(2)),
      ],
      ",",
    ),
  "a table of R's, with row names": (g, random) =>
    tableOf([headerOf(g, random), ...indexed(edgeRows(g), 1)], " "),
  "an edge list with more columns": (g, random) =>
    tableOf(
      [
        [...headerOf(g, random), "year", "kind"],
        ...edgeRows(g).map((row) => [...row, 1990 + random.index(30), "road"]),
      ],
      ",",
    ),
  "an edge list with times": (g) =>
    tableOf(
      g.edges.map(([a, b, w], e) => [g.ids[a], g.ids[b], w, 1_700_000_000 + e]),
      " ",
    ),
  "ids as floats": (g, random) =>
    tableOf(
      [headerOf(g, random), ...edgeRows(g).map(([a, b, ...w]) => [a, /^\d+$/.test(b) ? `${b}.0` : b, ...w])],
      ",",
    ),
  "counts first": (g, random) =>
    `${g.ids.length}${pick(random, [` ${g.edges.length}`, `\n${g.edges.length}`, ""])}\n${tableOf(edgeRows(g), " ")}`,
  "a count of edges first": (g) => `${g.edges.length}\n${tableOf(edgeRows(g), " ")}`,
  dictionaries: (g, random) =>
    tableOf(
      g.edges.map(([a, b, w]) => [g.ids[a], g.ids[b], `{'kind': 'road, old', 'weight': np.int64(${w})}`]),
      pick(random, " ,\t"),
    ),
  tuples: (g, random) => {
    const tuples = edgeRows(g).map(([a, b, ...w]) => `(${[python(a), python(b), ...w].join(", ")})`);
    return random.index(2) ? `[${tuples.join(", ")}]` : tuples.join("\n");
  },
  signs: (g) =>
    tableOf(
      edgeRows(g).map((row) => row.toSpliced(1, 0, "--")),
      " ",
    ),
  "a labelled matrix": (g, random) => {
    const rows = matrixOf(g).map((row, a) => [g.ids[a], ...row]);
    return random.index(2) ? tableOf([["", ...g.ids], ...rows], ",") : tableOf([g.ids, ...rows], " ");
  },
  "a matrix with a header": (g, random) => tableOf([g.ids, ...matrixOf(g)], delimiter(random)),
  "a matrix with row names": (g, random) =>
    tableOf(
      matrixOf(g).map((row, a) => [g.ids[a], ...row]),
      delimiter(random),
    ),
  Pajek: (g, random) =>
    `*Vertices ${g.ids.length}\n${tableOf(
      g.ids.map((id, v) => [v + 1, `"${id}"`]),
      " ",
    )}${
      random.index(2) ? `*Edges\n${tableOf(numberedRows(g), " ")}` : `*Matrix\n${tableOf(matrixOf(g), " ")}`
    }`,
  GEXF: (g) =>
    `<gexf><graph><nodes>${g.ids.map((id) => `<node id="${id}"/>`).join("")}</nodes><edges>${g.edges
      .map(([a, b, w]) => `<edge source="${g.ids[a]}" target="${g.ids[b]}" weight="${w}"/>`)
      .join("")}</edges></graph></gexf>`,
  LGL: (g) =>
    g.ids
      .map(
        (id, v) =>
          `# ${id}\n${g.edges.flatMap(([a, b, w]) => (a === v ? `${g.ids[b]}${g.weighted ? ` ${w}` : ""}\n` : [])).join("")}`,
      )
      .join(""),
  DOT: (g) =>
    `graph {\n${g.edges.map(([a, b, w]) => `${g.ids[a]} -- ${g.ids[b]} [weight=${w}]\n`).join("")}}`,
  GDF: (g) =>
    `nodedef>name VARCHAR\n${g.ids.join("\n")}\nedgedef>node1 VARCHAR,node2 VARCHAR\n${tableOf(edgeRows(g), ",")}`,
  "UCINET DL": (g) => `dl n=${g.ids.length} format=edgelist1\ndata:\n${tableOf(numberedRows(g), " ")}`,
};

/** Layouts that keep the ids and have no weights. */
export const unweightedLayouts = {
  "an adjacency list": (g) =>
    tableOf(
      g.ids.map((id, a) => [id, ...neighboursOf(g, a).map((b) => g.ids[b])]),
      " ",
    ),
  "networkx's adjacency list": (g) =>
    tableOf(
      g.ids.map((id, a) => [id, ...neighboursOf(g, a).flatMap((b) => (b > a ? g.ids[b] : []))]),
      " ",
    ),
  "an adjacency list with colons": (g) =>
    g.ids
      .map(
        (id, a) =>
          `${id}: ${neighboursOf(g, a)
            .map((b) => g.ids[b])
            .join(", ")}\n`,
      )
      .join(""),
  TGF: (g) =>
    `${tableOf(
      g.ids.map((id, v) => [v + 1, id]),
      " ",
    )}#\n${tableOf(numberedRows(g), " ")}`,
};

/** Layouts that number the vertices from 1. */
export const numberedLayouts = {
  "a matrix": (g, random) =>
    `${random.index(2) ? `${g.ids.length}\n` : ""}${tableOf(matrixOf(g), delimiter(random))}`,
  "a printed matrix": (g, random) =>
    random.index(2)
      ? JSON.stringify(matrixOf(g))
      : `[${matrixOf(g)
          .map((row) => `[${row.join(". ")}.]`)
          .join("\n ")}]`,
  METIS: (g) =>
    `${g.ids.length} ${g.edges.length}${g.weighted ? " 1" : ""}\n${tableOf(
      g.ids.map((_, a) =>
        neighboursOf(g, a).flatMap((b) => [b + 1, ...(g.weighted ? [weightAt(g, a, b)] : [])]),
      ),
      " ",
    )}`,
  KONECT: (g) =>
    `% sym posweighted\n% ${g.edges.length} ${g.ids.length} ${g.ids.length}\n${tableOf(numberedRows(g), "\t")}`,
};

export function randomList(random) {
  const most = pick(random, [9, 100, 10 ** 9]);
  return range(2 + random.index(12)).map(() => 1 + random.index(most));
}

const column = (xs) => xs.map((x) => [x]);
const capacityOf = (xs, random) => Math.max(...xs) + random.index(50);
const body = (xs, random) => `${xs.join(pick(random, "\n "))}\n`;
const wrapped = (xs) => range(Math.ceil(xs.length / 4)).map((i) => xs.slice(4 * i, 4 * i + 4));
const labelled = (xs, random) => {
  const name = pick(random, namings.slice(2));
  return xs.map((x, i) => [name(i % 12), x]);
};

export const listLayouts = {
  "a list": (xs, random) => `${xs.join(pick(random, ["\n", " ", ", ", ";", "\t"]))}\n`,
  "a count first": (xs, random) => `${xs.length}\n${body(xs, random)}`,
  "a count and a capacity": (xs, random) =>
    `${xs.length}${pick(random, "\n ")}${capacityOf(xs, random)}\n${body(xs, random)}`,
  "a capacity and a count": (xs, random) =>
    `${capacityOf(xs, random)} ${xs.length}\n${tableOf(column(xs), "")}`,
  "a column with a heading": (xs, random) =>
    tableOf([[pick(random, ["size", "0", '"x"', "Größe in kg"])], ...column(xs)], ""),
  "a data frame": (xs, random) =>
    tableOf(
      [
        [pick(random, ["", '""', "index", "id"]), pick(random, ["0", "size", "2024"])],
        ...indexed(column(xs), random.index(2)),
      ],
      pick(random, ",;\t"),
    ),
  "an index and no header": (xs, random) => tableOf(indexed(column(xs), random.index(2)), delimiter(random)),
  "a count and an index": (xs) => `${xs.length}\n${tableOf(indexed(column(xs), 1), " ")}`,
  labels: (xs, random) => tableOf(labelled(xs, random), delimiter(random)),
  "labels under a header": (xs, random) =>
    tableOf(
      [[pick(random, ["name", "Item", ""]), pick(random, ["size", "2024", "0"])], ...labelled(xs, random)],
      ",",
    ),
  "a printed series": (xs) => `${tableOf(indexed(column(xs), 0), "    ")}Name: size, dtype: int64\n`,
  "a printed data frame": (xs, random) =>
    `   ${pick(random, ["size", "0"])}\n${tableOf(indexed(column(xs), 0), "  ")}`,
  Python: (xs, random) =>
    pick(random, [
      `[${xs.join(", ")}]`,
      `sizes = (${xs.join(", ")})`,
      `[${xs.map((x) => `np.int64(${x})`).join(", ")}]`,
    ]),
  NumPy: (xs, random) =>
    random.index(2)
      ? `[${wrapped(xs)
          .map((row) => row.join(". "))
          .join(".\n ")}.]`
      : `array([${xs.join(", ")}], dtype=int32)`,
  R: (xs, random) =>
    random.index(2)
      ? `c(${xs.join("L, ")}L)`
      : tableOf(
          wrapped(xs).map((row, i) => [` [${4 * i + 1}]`, ...row]),
          " ",
        ),
};
