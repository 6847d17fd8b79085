import { InputError } from "../core/errors.js";
import type { Draft } from "./draft.js";
import { gexf } from "./graphs/gexf.js";
import { lgl } from "./graphs/lgl.js";
import { pajek } from "./graphs/pajek.js";
import { tgf } from "./graphs/tgf.js";
import type { Reader, Reading } from "./reader.js";

/** Formats whose extension is also given to plain edge lists, each with a mark that even a damaged file of it has. */
const marks = new Map<Reader, RegExp>([
  [pajek, /^[ \t]*\*/m],
  [tgf, /^#[ \t]*$/m],
  [lgl, /^# \S+[ \t]*\n[^#][\s\S]*^# \S+[ \t]*$/m],
  [gexf, /</],
]);

/** Reads a text as its extension says. Undefined if it is plainly not in that format, and so is left to the guesses. */
export function readByExtension(reader: Reader, text: string, reading: Reading): Draft[] | undefined {
  try {
    return reader.read(text, reading);
  } catch (error) {
    if (error instanceof InputError && marks.get(reader)?.test(text) === false) return undefined;
    throw error;
  }
}
