// Public instance files, which their licences keep out of this repository. GADGETRY_DATA names their folder.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sum } from "../../src/core/exact.js";
import { readGraph, readInstance, readInstances, verify } from "../../src/index.js";
import { root } from "../support/cli.js";
import { solved } from "../support/helpers.js";

const data = process.env.GADGETRY_DATA ?? join(root, "../shared/data");
const bytesOf = (path) => readFileSync(join(data, path));
const optionsFor = (fileName, more = {}) => ({
  fileName,
  problem: fileName.startsWith("triples") ? "three-partition" : "partition",
  ...more,
});

describe.runIf(existsSync(data))("public data", () => {
  const refused = {
    "tiny_04.graph": /3 weights/,
    "jazz2double.graph": /two weights/,
    "GD01_b.mtx": /directed/,
    "weighted.gml": /positive weight, got -/,
  };

  test("every graph reads, or is refused with the cause", () => {
    for (const fileName of readdirSync(join(data, "graphs"))) {
      const read = (options = {}) => readGraph(bytesOf(`graphs/${fileName}`), { fileName, ...options }).graph;
      if (fileName in refused) expect(read).toThrow(refused[fileName]);
      const lenient =
        fileName in refused ? { vertexWeights: "none", edgeWeights: "none", undirected: true } : {};
      expect(read(lenient).edges.length, fileName).toBeGreaterThan(0);
    }
  });

  test("every formula is decided, with evidence that verifies", async () => {
    const names = readdirSync(join(data, "formulas"));
    expect(names.length).toBeGreaterThan(0);
    for (const fileName of names) {
      const certificate = await solved(readInstance(bytesOf(`formulas/${fileName}`), { fileName }));
      expect([fileName, certificate.answer]).toEqual([fileName, fileName.startsWith("uf") ? "yes" : "no"]);
      expect(verify(certificate).status).toBe("valid");
    }
  });

  test.each([
    ["PetersenGraph.gr", "1"],
    ["PetersenGraph.dot", "1"],
    ["CycleGraph_100.gr", "1/25"],
    ["Grid2dGraph_5_5.gr", "1/2"],
    ["DodecahedralGraph.gr", "3/5"],
    ["karate.graph", "10/17"],
    ["karate.graphml", "10/17"],
    ["dolphins.gml", "2/7"],
    ["chesapeake.mtx", "13/6"],
    ["lesmis.graph", "3/10"],
  ])("the edge expansion of %s is %s", async (fileName, value) => {
    const instance = readInstance(bytesOf(`graphs/${fileName}`), {
      fileName,
      problem: "ipp-max",
      k: 2n,
      edgeWeights: "none",
    });
    expect((await solved(instance, { timeLimit: 300 })).value.toFraction()).toBe(value);
  });

  test("every three-partition file is a YES, but for one whose total does not divide", async () => {
    for (const name of readdirSync(join(data, "triples"))) {
      for (const { instance } of readInstances(bytesOf(`triples/${name}`), optionsFor(`triples/${name}`)))
        expect((await solved(instance)).answer, name).toBe(name === "inputData.txt" ? "no" : "yes");
    }
  });

  test.each([
    ...["hard0020.dat", "hard0040.dat", "hard0050.dat", "testNoSolution29.txt", "uniform10", "rand10_1"].map(
      (name) => [name, "no"],
    ),
    ...["test25.txt", "rand1000_1"].map((name) => [name, "yes"]),
  ])("%s is a %s", async (name, answer) => {
    expect((await solved(readInstance(bytesOf(`partition/${name}`), optionsFor(name)))).answer).toBe(answer);
  });

  test("a bin packing has its items under every problem, and never its count or its capacity", () => {
    const names = ["triples", "partition"].flatMap((folder) =>
      readdirSync(join(data, folder)).flatMap((name) =>
        name.startsWith("Falkenauer") ? `${folder}/${name}` : [],
      ),
    );
    for (const name of names)
      for (const problem of ["partition", "equipartition"]) {
        const count = Number(/_[tu](\d+)/.exec(name)[1]);
        const read = () => readInstance(bytesOf(name), { problem }).numbers;
        if (problem === "equipartition" && count % 2 === 1)
          expect(read, name).toThrow(`even count of numbers, got ${count}`);
        else expect(read(), name).toHaveLength(count);
      }
  });

  test("hard0060.dat has 60 numbers", () => {
    expect(readInstance(bytesOf("partition/hard0060.dat"), optionsFor("hard0060.dat")).numbers).toHaveLength(
      60,
    );
  });

  test.each([40, 50, 60])(
    "Schreiber's instances of %i numbers have their published answers",
    async (size) => {
      const all = readInstances(bytesOf(`partition/2_48_${size}_100.np`), optionsFor("a.np"));
      const published = `${bytesOf(`partition/output_2_2_48_${size}_100.np_hs.txt`)}`.trim().split("\n");
      expect(all.map(({ instance }) => instance.numbers.length)).toEqual(Array(100).fill(size));
      for (const [i, { instance }] of all.slice(0, 10).entries()) {
        const even = 2n * BigInt(published[i].split(/\s+/)[2]) === sum(instance.numbers);
        expect((await solved(instance)).answer).toBe(even ? "yes" : "no");
      }
    },
  );
});
