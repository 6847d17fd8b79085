// Other people's programs read the graph exports, and write what gadgetry reads.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { reduce } from "../../src/index.js";
import { scratchFolder, shell } from "../support/cli.js";
import { awkward, fromJson, numbers, written } from "../support/helpers.js";

/** Debian's own Python, which has its networkx. */
const python = "/usr/bin/python3";

function runOn(instance, format, command) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "graph"), written(instance, format));
  const { status, stdout, stderr } = shell(command, cwd);
  expect(status, stderr).toBe(0);
  return stdout;
}

// 1 + 3 + 3 × 6 vertices, whose weights total 9 + 7 × 9 + 18 × 3.
const tree = reduce(numbers("subset-average", [1, 3, 5], 2), { to: "ncp-max", set: { l: 7n } });
const spider = reduce(numbers("equipartition", [1, 2, 3, 4]), { to: "ipp-mean" });
const named = fromJson({ problem: "ncp-max", k: 2, graph: { vertices: awkward.map((id) => ({ id })) } });

test.each([tree, spider])("graphchk accepts METIS: %#", (instance) => {
  expect(runOn(instance, "metis", "graphchk graph")).toContain("The format of the graph is correct");
});

test("dot lays DOT out, and keeps its ids", () => {
  const layoutOf = (instance) => JSON.parse(runOn(instance, "dot", "dot -Tjson graph"));
  expect(layoutOf(tree)).toMatchObject({ objects: { length: 22 }, edges: { length: 21 } });
  expect(layoutOf(named).objects.map(({ name }) => name)).toEqual(awkward);
});

const loaders = {
  graphml: "nx.read_graphml('graph')",
  networkx: "nx.node_link_graph(json.load(open('graph', encoding='utf8')))",
  edgelist: "nx.read_weighted_edgelist('graph')",
};
const inNetworkx = (instance, format, facts) =>
  JSON.parse(
    runOn(
      instance,
      format,
      `${python} -c "import json, networkx as nx; g = ${loaders[format]}; print(json.dumps(${facts}))"`,
    ),
  );

test.each(["graphml", "networkx"])("networkx reads %s", (format) => {
  expect(
    inNetworkx(tree, format, "[nx.is_tree(g), len(g), sum(w for _, w in g.nodes(data='weight'))]"),
  ).toEqual([true, 22, 126]);
  expect(inNetworkx(named, format, "[label or v for v, label in g.nodes(data='label')]")).toEqual(awkward);
});

test("networkx reads an edge list", () => {
  expect(inNetworkx(spider, "edgelist", "[nx.is_tree(g), g.size('weight')]")).toEqual([true, 2000]);
});

test("a .td file is a tree decomposition of its .gr file", () => {
  const hubs = reduce(numbers("partition", [1, 2, 3, 4]), { to: "ncp-max" });
  const rowsOf = (format) =>
    written(hubs, format)
      .trim()
      .split("\n")
      .map((line) => line.split(" "));
  const bags = rowsOf("td").flatMap(([tag, , ...bag]) => (tag === "b" ? [bag] : []));
  const [edges, joins] = ["gr", "td"].map((format) => rowsOf(format).filter(([first]) => /^\d/.test(first)));
  expect([Math.max(...bags.map(({ length }) => length)), joins.length]).toEqual([3, bags.length - 1]);
  for (const edge of edges) expect(bags.some((bag) => edge.every((v) => bag.includes(v)))).toBe(true);
  for (const v of new Set(edges.flat()))
    expect(joins.filter((join) => join.every((at) => bags[at - 1].includes(v)))).toHaveLength(
      bags.filter((bag) => bag.includes(v)).length - 1,
    );
});

test("gpmetis's split goes back to the source", () => {
  const script = `gadgetry reduce --problem partition --numbers "5 5 5 5" --to ncp-max --constants paper -o target.json
    gadgetry convert target.json -o target.graph && gpmetis -ptype=rb -ufactor=1 target.graph 2 && gadgetry extract target.json target.graph.part.2`;
  expect(shell(script, scratchFolder())).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("5 + 5 = 10"),
  });
});

test.each([
  ["nauty-geng -cq 4", ["1", "1", "1/2", "2", "3/2", "1"]],
  ["nauty-gentreeg -q 5", ["1", "1/2", "1/2"]],
])("%s pipes in", (command, expansions) => {
  const { results } = JSON.parse(
    shell(`${command} | gadgetry solve - --problem ipp-max --k 2 --json`).stdout,
  );
  expect(results.map(({ value }) => value).sort()).toEqual(expansions.toSorted());
});
