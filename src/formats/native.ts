import * as z from "zod";
import { InputError } from "../core/errors.js";
import { assemble } from "./draft.js";
import { rational } from "./fields.js";
import { draftFromNodeLink } from "./graphs/node-link.js";
import { draftFromJson, writeInstance } from "./instance-json.js";
import { isObject, parseJson, shaped } from "./json.js";
import { wholeNumbers } from "./numbers/lines.js";
import type { Reader } from "./reader.js";
import type { Writer } from "./writer.js";

export const nativeJson: Reader & Writer = {
  summary: "The native format, or a JSON array of numbers",
  extensions: ["json"],
  // A line of graph6 can start with a bracket too, but holds no digit and no quote.
  recognises: (text) => /^\s*[{[]/.test(text) && !/^[?-~]{60}/.test(text),
  read(text, reading) {
    const json = parseJson(text);
    if (isObject(json) && "nodes" in json) return [draftFromNodeLink(json, reading)];
    for (const option of ["vertexWeights", "edgeWeights"] as const) {
      if (reading[option] !== undefined)
        throw new InputError(
          `--${option.replace("W", "-w")}`,
          "the native format states its weights; convert it to GraphML to weigh it anew",
        );
    }
    if (!Array.isArray(json)) return [draftFromJson(json, reading.notify)];
    const values = shaped(z.array(rational), json);
    return [{ numbers: wholeNumbers(values, reading.notify).map((x, i) => x * values[i].s) }];
  },
  write: (draft) => [writeInstance(assemble(draft)).trimEnd()],
};
