import { fraction, parseRational } from "../../../core/exact.js";
import { copiesOf, type Graph } from "../../../core/graph.js";
import type { Part } from "../../../core/parts.js";
import type { GraphWitness } from "../../../core/witness.js";
import { matching, type Notation, setsIn, unbracketed } from "./handwriting.js";
import { graphDifference } from "./same-graph.js";

const times = (count: bigint) => (count > 1n ? `*${count}` : "");

export const graphNotation: Notation<{ readonly graph: Graph }, GraphWitness> = {
  witnessField: "parts",
  spell: ({ graph }) => ({
    vertices: graph.vertices.map((v) => `${v.id}=${v.weight.toFraction()}${times(copiesOf(v))}`).join(" "),
    edges: graph.edges.map((e) => `${e.source}-${e.target}=${e.weight.toFraction()}`).join(" ") || "none",
  }),
  read(written) {
    const words = (field: string, form: RegExp) =>
      matching(unbracketed(field, written(field)).replace(/^none$/, ""), form, field);
    const vertices = words("vertices", /^([^-=*]+)=([\d./]+)(?:\*(\d+))?$/).map(
      ([id, weight, copies = "1"]) => ({
        id,
        weight: parseRational(weight, "vertices"),
        copies: BigInt(copies),
      }),
    );
    const edges = words("edges", /^([^-=]+)-([^-=]+)(?:=([\d./]+))?$/).map(([source, target, weight]) => ({
      source,
      target,
      weight: weight ? parseRational(weight, "edges") : fraction(1n),
    }));
    return { graph: { vertices, edges } };
  },
  spellWitness: (_, { parts }) =>
    parts
      .map(
        ({ take, times: count }) =>
          `{${[...take].map(([id, copies]) => id + times(copies)).join(" ")}}${times(count)}`,
      )
      .join(" "),
  readWitness({ graph }, written) {
    // What is written is read in lower case.
    const ids = new Map(graph.vertices.map(({ id }) => [id.toLowerCase(), id]));
    const parts = setsIn("parts", written).map(({ inside, count }): Part => {
      const take = new Map<string, bigint>();
      for (const [word, copies = "1"] of matching(inside, /^([^*]+)(?:\*(\d+))?$/, "parts")) {
        const id = ids.get(word) ?? word;
        take.set(id, (take.get(id) ?? 0n) + BigInt(copies));
      }
      return { take, times: count };
    });
    return { parts };
  },
  difference: (given, wanted) => graphDifference(given.graph, wanted.graph),
};
