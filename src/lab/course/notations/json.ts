import { within } from "../../../core/errors.js";
import { jsonKind } from "../../../core/kinds/json.js";
import { textOfData } from "../../../core/plain.js";
import type { Witness } from "../../../core/witness.js";
import { parseJson } from "../../../formats/json.js";
import type { Notation } from "./handwriting.js";

/** Word processors make quotation marks curly. */
const jsonIn = (field: string, written: string) =>
  within(field, () => parseJson(written.replace(/[“”]/g, '"')), ": ");

/** Nothing is known of what the data means, so the order within a list counts. */
export const jsonNotation: Notation<{ readonly data: unknown }> = {
  witnessField: "witness",
  spell: ({ data }) => ({ data: textOfData(data) }),
  read: (written) => ({ data: jsonIn("data", written("data")) }),
  spellWitness: (_, { parts }) => textOfData(parts[0]),
  readWitness: (_, written) => ({ parts: [jsonIn("witness", written)] }) as Witness,
  difference: (given, wanted) =>
    `${[...jsonKind.facts(given)]}` === `${[...jsonKind.facts(wanted)]}`
      ? undefined
      : "it is not the target; the order within each list counts",
};
