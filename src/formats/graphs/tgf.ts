import { InputError } from "../../core/errors.js";
import type { Guess } from "../guess.js";
import type { Reader } from "../reader.js";
import { setAttribute } from "./columns.js";
import { finish } from "./finish.js";
import { Sketch } from "./sketch.js";
import { eachLine } from "./words.js";

// A line for each vertex, a line with only #, and a line for each edge. Any line may end in a label.

function sketchTgf(text: string): Sketch {
  const sketch = new Sketch();
  const labels: (string | undefined)[] = [];
  let inEdges = false;
  eachLine(text, /^$/, (words, line) => {
    const [first, ...rest] = words.map(String);
    if (first === "#") inEdges = true;
    else if (!inEdges) labels[sketch.declare(first, `line ${line}`)] = rest.join(" ") || undefined;
    else {
      const [a, b] = [first, rest[0] ?? ""].map((id) => sketch.declared(id, `line ${line}`));
      const e = sketch.edge(a, b, line);
      if (rest.length > 1) setAttribute(sketch.edgeAttributes, "label", e, rest.slice(1).join(" "));
    }
  });
  if (!inEdges)
    throw new InputError("", "expected a line with only # between the vertices and the edges of TGF");
  sketch.relabel(labels);
  return sketch;
}

export const tgf: Reader = {
  summary: "Trivial Graph Format, as yEd writes it",
  extensions: ["tgf"],
  read: (text, reading) => [finish(sketchTgf(text), reading)],
};

/** In an edge list, a lone # is a comment. There the lines above it do not declare the vertices of those below. */
export function tgfGuesses(text: string): Guess[] {
  if (/^\s*[#%]/.test(text) || !/\n#[ \t]*(\n|$)/.test(text)) return [];
  try {
    const sketch = sketchTgf(text);
    const [flag, otherwise] = ["--input-format tgf", "--input-format edgelist reads each line as an edge"];
    return [
      {
        layout: "TGF",
        flag,
        otherwise,
        exact: sketch.lines.length > 0,
        read: (reading) => [finish(sketch, reading)],
      },
    ];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
