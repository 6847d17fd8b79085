import { parseInteger } from "../../../core/exact.js";
import type { Valued } from "../../../core/kinds/valued.js";
import type { NumberWitness } from "../../../core/witness.js";
import { type Notation, unbracketed, wordsIn } from "./handwriting.js";
import { numbersNotation } from "./numbers.js";
import { byPlace } from "./places.js";

const pairsOf = ({ numbers, values }: Valued) => `${numbers.map((x, i) => `${x}:${values[i]}`).sort()}`;

export const valuedNotation: Notation<Valued, NumberWitness> = {
  ...byPlace,
  spell: (data) => ({ ...numbersNotation.spell(data), values: data.values.join(" ") }),
  read: (written) => ({
    ...numbersNotation.read(written),
    values: wordsIn(unbracketed("values", written("values"))).map((word) => parseInteger(word, "values")),
  }),
  difference: (given, wanted) =>
    numbersNotation.difference(given, wanted) ??
    (pairsOf(given) === pairsOf(wanted)
      ? undefined
      : "the numbers are right, but what they are worth is not"),
};
