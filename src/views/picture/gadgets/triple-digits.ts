import { digitsOf, matchingToTriples, ROLES } from "../../../../reductions/matching-to-triples.js";
import type { NumberInstance } from "../../../core/instance.js";
import { range } from "../../../core/lists.js";
import type { NumberWitness } from "../../../core/witness.js";
import { counted } from "../../../core/words.js";
import type { TriplesInstance } from "../../../problems/three-d-matching.js";
import { brief, letterOf } from "../labels.js";
import { colourOf, type Scene } from "../scene.js";
import { tableScene } from "../table.js";
import type { Made } from "./gadget.js";

/** The table of digits, with six rows for each triple. */
export function tripleDigits({
  source,
  instance: { numbers },
  witness,
  rows,
}: Made<TriplesInstance, NumberInstance, NumberWitness>): Scene | undefined {
  const digits = digitsOf(source);
  if (!digits) return undefined;
  const groups = new Map(witness?.parts.flatMap((part, group) => part.map((position) => [position, group])));
  const taken = new Set(
    witness && (matchingToTriples.extract(source, witness, {}) as NumberWitness).parts[0],
  );
  const shown = source.triples.slice(0, Math.max(1, Math.floor(rows / ROLES.length)));
  const blocks = shown.map((triple, t) =>
    ROLES.map((role, i) => {
      const position = ROLES.length * t + i;
      const group = groups.get(position);
      return {
        cells: [
          i === 0 ? `(${triple.join(", ")})` : "",
          role,
          ...digits[position].map((digit) => `${digit}`.replace("-", "−")),
          brief(numbers[position]),
          ...(group === undefined ? [] : [letterOf(group)]),
        ],
        tip: `number ${position + 1} is ${numbers[position]}`,
        items: [position],
        chosen: taken.has(t),
      };
    }),
  );
  const hidden = range(numbers.length).slice(ROLES.length * shown.length);
  const { r, B } = matchingToTriples.letters?.(source, {}) ?? {};
  return tableScene({
    headings: ["triple", "", "tag", "a", "b", "c", "state", "number", ...(witness ? ["part"] : [])],
    blocks,
    hidden: { text: counted(hidden.length, "more number"), items: hidden },
    footer: ["target", "B", "13", "0", "0", "0", "0", brief(B)],
    keys: [
      ...(witness
        ? [
            { fill: colourOf(0), text: `✓ chosen: the rows of ${counted(taken.size, "triple")}` },
            { text: "The three numbers of each part sum to B." },
          ]
        : []),
      { text: `The radix is ${r} for a, b and c, and 13 for the state.` },
    ],
  });
}
