import * as z from "zod";
import { InputError } from "../core/errors.js";
import { assemble } from "./draft.js";
import { rational } from "./fields.js";
import { draftFromNodeLink } from "./graphs/node-link.js";
import { draftFromJson, writeInstance } from "./instance-json.js";
import { isObject, parseJson, shaped } from "./json.js";
import { wholeNumbers } from "./numbers/lines.js";
import type { Reader } from "./reader.js";
import { openingOf } from "./text.js";
import type { Writer } from "./writer.js";

/** An object, or an array that holds no arrays. Other brackets are a printed list, or a line of graph6. */
function isNative(text: string): boolean {
  const opening = openingOf(text);
  if (/^\{(?!\s*\d)/.test(opening)) return !/^[?-~]{60}/.test(opening);
  try {
    return opening.startsWith("[") && !JSON.parse(text).some(Array.isArray);
  } catch {
    return false;
  }
}

export const nativeJson: Reader & Writer = {
  summary: "The native format, or a JSON array of numbers",
  extensions: ["json"],
  recognises: isNative,
  read(text, reading) {
    const json = parseJson(text);
    if (reading.asked?.kind === "json")
      return [draftFromJson(isObject(json) ? json : { data: json }, reading)];
    if (isObject(json) && "nodes" in json && !("problem" in json && "gadgetry" in json))
      return [draftFromNodeLink(json, reading)];
    for (const option of ["vertexWeights", "edgeWeights"] as const) {
      if (reading[option] !== undefined)
        throw new InputError(
          `--${option.replace("W", "-w")}`,
          "the native format states its weights; convert it to GraphML to weigh it anew",
        );
    }
    if (!Array.isArray(json)) return [draftFromJson(json, reading)];
    const values = shaped(z.array(rational), json);
    return [{ numbers: wholeNumbers(values, reading.notify).map((x, i) => x * values[i].s) }];
  },
  write: (draft) => [writeInstance(assemble(draft)).trimEnd()],
};
