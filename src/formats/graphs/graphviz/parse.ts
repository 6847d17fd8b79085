import { InputError } from "../../../core/errors.js";
import type { Notify } from "../../reader.js";
import { askGraphviz } from "./thread.js";

type Pairs = readonly (readonly [name: string, value: string])[];

/** A graph as Graphviz sees it, with every default applied. An edge gives its ends by position. */
export interface DotGraph {
  readonly directed: boolean;
  readonly attributes: Pairs;
  readonly nodes: readonly { readonly name: string; readonly attributes: Pairs }[];
  readonly edges: readonly { readonly tail: number; readonly head: number; readonly attributes: Pairs }[];
}

/** Characters for private use. One marks what is added to the text here, and one is a backslash that escapes nothing. */
const [MARK, BACKSLASH] = ["\uF8FE", "\uF8FD"];
/** A first node with no position stops the layout before it starts, and the file can ask for no other layout. */
const [PROLOGUE, EPILOGUE] = [`{"${MARK}";`, ` graph [layout=nop2 charset="utf-8"]}`];

/** The text of each graph, made ready for Graphviz, which reads only the first one of a text. Lines keep their numbers. */
function textsOf(text: string): string[] {
  const token = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"|\/\*[\s\S]*?\*\/|(?:\/\/|#).*|[^"/#<{}]+|[\s\S]/y;
  const texts: string[] = [];
  let [current, depth] = ["", 0];
  for (let found = token.exec(text); found; found = token.exec(text)) {
    let [word] = found;
    if (word === "<") {
      // An HTML string ends at the bracket that matches its first.
      let end = found.index + 1;
      for (let open = 1; open > 0 && end < text.length; end++)
        open += Number(text[end] === "<") - Number(text[end] === ">");
      // It names the same node as a quoted string does, and Graphviz's JSON mixes up two nodes that are written both ways.
      const inner = text
        .slice(found.index + 1, end - 1)
        .replaceAll("\\", BACKSLASH)
        .replaceAll('"', '\\"');
      [word, token.lastIndex] = [`"${inner}"`, end];
    }
    if (/^(#|\/[/*])/.test(word)) current += word.replace(/.+/g, " ");
    // Graphviz replaces a name that starts with % by one of its own.
    else if (word.startsWith('"%')) current += `"${MARK}${word.slice(1)}`;
    else if (word === "{" && depth++ === 0) current += PROLOGUE;
    else if (word === "}" && --depth === 0) {
      texts.push(current + EPILOGUE);
      current = current.replace(/[^\n]+/g, "");
    } else current += word;
  }
  return /[^\s;]/.test(current) ? [...texts, current] : texts;
}

type Fields = Record<string, unknown>;

const unmarked = (text: unknown) => `${text}`.replaceAll(MARK, "").replaceAll(BACKSLASH, "\\");

const pairsOf = (fields: Fields): Pairs =>
  Object.entries(fields).flatMap(([name, value]) =>
    typeof value === "string" && value !== "" && !name.startsWith("_")
      ? [[name, unmarked(value)] as const]
      : [],
  );

function graphOf(output: string): DotGraph {
  // An attribute may be called name, tail or head too, so the fields of Graphviz's own get other names.
  const json = JSON.parse(
    output
      .replace('"directed":', '"_directed":')
      .replace(/("_gvid": \d+,\s*)"name":/g, '$1"_name":')
      .replace(/("_gvid": \d+,\s*)"tail":( \d+,\s*)"head":/g, '$1"_tail":$2"_head":'),
  );
  const listed = (name: string): Fields[] => (Array.isArray(json[name]) ? json[name] : []);
  // The objects are the subgraphs, the node of the prologue, and then the file's nodes.
  const first = json._subgraph_cnt + 1;
  return {
    directed: json._directed,
    attributes: pairsOf(json),
    nodes: listed("objects")
      .slice(first)
      .map((node) => ({ name: unmarked(node._name), attributes: pairsOf(node) })),
    edges: listed("edges")
      .sort((a, b) => Number(a._gvid) - Number(b._gvid))
      .map((edge) => ({
        tail: Number(edge._tail) - first,
        head: Number(edge._head) - first,
        attributes: pairsOf(edge),
      })),
  };
}

/** Each graph of a DOT file. */
export const graphsInDot = (text: string, notify: Notify): DotGraph[] =>
  textsOf(text).map((one) => {
    const { output, messages } = askGraphviz(one);
    const cleaned = messages.map((message) => unmarked(message).replace(/\s+/g, " ").slice(0, 120));
    if (output === undefined) {
      const cause = cleaned.find((message) => !message.includes("ambiguity")) ?? "expected a graph";
      const [words = "", line] = / in line (\d+)/.exec(cause) ?? [];
      throw new InputError(
        line ? `line ${line}` : "",
        `bad DOT: ${cause.replace(words, "").replace(" near 'graph'", "")}`,
      );
    }
    // The other messages are about the layout.
    for (const message of cleaned)
      if (message.includes("ambiguity")) notify(`Graphviz warns of a ${message}`);
    return graphOf(output);
  });
