// Graphs as the real networkx, NumPy, SciPy, pandas and Graphviz write them.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { range } from "../../src/core/lists.js";
import { seeded } from "../../src/core/random.js";
import { readGraph } from "../../src/index.js";
import { root, scratchFolder, shell } from "../support/cli.js";

const outline = (edges) => edges.map(([a, b, weight]) => `${[a, b].sort()}: ${weight}`).sort();
const edgesOf = ({ edges }) =>
  outline(edges.map(({ source, target, weight }) => [source, target, weight.valueOf()]));

function output(script, cwd) {
  const { status, stdout, stderr } = shell(script, cwd);
  expect(status, stderr).toBe(0);
  return stdout;
}

test("what Python's libraries write comes back right, with the file's name and without", () => {
  const cwd = scratchFolder();
  const files = Object.entries(
    JSON.parse(output(`/usr/bin/python3 "${root}/test/support/write-graphs.py"`, cwd)),
  );
  expect(files).toHaveLength(120);
  for (const [name, edges] of files)
    for (const fileName of [name, undefined]) {
      const text = readFileSync(join(cwd, name), "utf8");
      expect(edgesOf(readGraph(text, { fileName }).graph), text).toEqual(outline(edges));
    }
});

const GVPR = `gvpr 'N { print("v\\t", $.name, "\\t", $.weight) } E { print("e\\t", $.tail.name, "\\t", $.head.name, "\\t", $.weight) }'`;

/** gadgetry must see what gvpr does, with loops left out and repeated edges added up. */
function expectAsGvpr(text) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "g.dot"), text);
  const rows = output(`${GVPR} g.dot`, cwd)
    .split("\n")
    .map((line) => line.split("\t"));
  const weights = new Map();
  for (const [tag, a, b, weight] of rows) {
    const key = [a, b].sort().join("\t");
    if (tag === "e" && a !== b) weights.set(key, (weights.get(key) ?? 0) + Number(weight || 1));
  }
  const { graph } = readGraph(text, { repeats: "sum" });
  expect(edgesOf(graph), text).toEqual(
    outline([...weights].map(([key, weight]) => [...key.split("\t"), weight])),
  );
  expect(
    graph.vertices.map(({ id, weight }) => `${id} ${weight.valueOf()}`),
    text,
  ).toEqual(rows.flatMap(([tag, id, weight]) => (tag === "v" ? `${id} ${weight || 1}` : [])));
}

const faults = join(root, "test/fixtures/faults/files");

test.each(readdirSync(faults).filter((name) => name.endsWith(".dot")))("%s is what gvpr sees", (name) =>
  expectAsGvpr(readFileSync(join(faults, name), "utf8")),
);

test.each(["gvgen -g3,4", "gvgen -k5 | dot -Tdot", "gvgen -t3 | neato -Txdot", "gvgen -h3 | dot -Tcanon"])(
  "%s is what gvpr sees",
  (command) => expectAsGvpr(output(command)),
);

test("random DOT is what gvpr sees", () => {
  const random = seeded(process.env.SEED ?? 1);
  const pick = (...choices) => choices[random.index(choices.length)];
  const id = () =>
    pick("a", "b", '"a"', "c:n", "2", "-.5", '"x" + "y"', "xy", "s", "<b>", '<\\"<i>>', '"q\\"}"', "Żółć");
  const weight = () => pick("", `[weight=${1 + random.index(5)}]`, '[color=red][weight="2.5";]');
  const block = (depth) =>
    `{ ${range(1 + random.index(4))
      .map(() => statement(depth))
      .join(pick("; ", "\n", " /* } */ "))} }`;
  const end = (depth) =>
    depth < 2 && random.index(3) === 0
      ? pick("", "subgraph s ", "SubGraph ") + block(depth + 1)
      : pick(id(), `${id()}, ${id()}`);
  const statement = (depth) =>
    pick(
      () => `${pick("node", "EDGE")} [weight=${2 + random.index(3)}]`,
      () => `${id()} ${weight()}`,
      () => `${end(depth)} -- ${end(depth)} ${weight()}`,
      () => `${id()} -- ${id()} -- ${end(depth)} ${weight()}`,
    )();
  for (const _ of range(60)) expectAsGvpr(`${pick("", "strict ")}graph { z; ${block(0)} }`);
});
