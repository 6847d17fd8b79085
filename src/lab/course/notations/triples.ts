import { parseInteger } from "../../../core/exact.js";
import type { Triples } from "../../../core/triples.js";
import type { NumberWitness } from "../../../core/witness.js";
import { type Notation, plainly, setsIn, wordsIn } from "./handwriting.js";
import { byPlace } from "./places.js";

const spelt = ({ triples }: Triples) => triples.map((triple) => `(${triple.join(" ")})`);

export const triplesNotation: Notation<Triples, NumberWitness> = {
  ...byPlace,
  spell: (data) => ({ size: `${data.size}`, triples: spelt(data).join(" ") || "none" }),
  read: (written) => ({
    size: Number(parseInteger(plainly("size", written("size")), "size")),
    triples: /^\s*none\s*$/i.test(written("triples"))
      ? []
      : setsIn("triples", written("triples")).map(({ inside }) =>
          wordsIn(inside).map((word) => Number(parseInteger(word, "triples"))),
        ),
  }),
  difference(given, wanted) {
    if (given.size !== wanted.size) return `its size is ${given.size}, and the target's is ${wanted.size}`;
    if (given.triples.length !== wanted.triples.length)
      return `it has ${given.triples.length} triples, and the target has ${wanted.triples.length}`;
    const [ours, theirs] = [given, wanted].map((data) => spelt(data).sort().join());
    return ours === theirs ? undefined : "the counts are right, but the triples are not";
  },
};
