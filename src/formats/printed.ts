import { InputError, quote } from "../core/errors.js";
import type { Row } from "./cells.js";
import { lineAt } from "./guards.js";

// Values as Python, NumPy, R and MATLAB write them: [3, 1], array([[0, 1], [1, 0]]), c(3, 1), "[1] 3 1" and [0 1; 1 0].

/** What stands between two brackets. */
interface Group {
  /** The opening bracket, with the name of any function before it. */
  readonly open: string;
  readonly from: number;
  readonly line: number;
  readonly items: Item[];
  /** How many commas stand among the items. */
  commas: number;
  /** How many items stand before each semicolon, with which MATLAB ends a row. */
  readonly breaks: number[];
  /** As it was written. */
  text: string;
}

type Item = string | Group;

const TOKEN =
  /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|#.*|[^\s,;:()[\]{}'"]*[([{]|[^\s,;:()[\]{}]+|[^\S\n]+|[\s\S]/g;
/** Functions that only wrap their one argument, and may add a keyword argument such as dtype=int64. */
const WRAPPER =
  /^(?:[\w.]+\.)?(?:u?int\d*|float\d*|str_|array|tensor|matrix|list|tuple|set|Decimal|\w*Edge\w*View)\($/;

const textOf = (item: Item) => (typeof item === "string" ? item : item.text);
const isList = (item: Item): item is Group => typeof item !== "string" && /^(?:c?\(|[[{])$/.test(item.open);

function unwrapped(group: Group): Item {
  const values = WRAPPER.test(group.open) ? group.items.filter((item) => !/^\w+=/.test(textOf(item))) : [];
  return values.length === 1 ? values[0] : group;
}

/** The whole text as one group, or the offset of a bracket that has no partner. */
function parse(text: string): Group | number {
  const opened: Group[] = [{ open: "", from: 0, line: 1, items: [], commas: 0, breaks: [], text }];
  let line = 1;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const group = opened[opened.length - 1];
    if (token === "\n") line++;
    else if (token === "," || token === ";") {
      group.commas++;
      if (token === ";") group.breaks.push(group.items.length);
    } else if (/^[\s#]/.test(token)) continue;
    else if (/^(['"]).*\1$/.test(token)) group.items.push(token.slice(1, -1));
    else if (/[([{]$/.test(token))
      opened.push({ open: token, from: index, line, items: [], commas: 0, breaks: [], text: "" });
    else if (!")]}".includes(token)) group.items.push(token.replace(/^(\d+)L$/, "$1"));
    else if (group.open.at(-1) !== "([{"[")]}".indexOf(token)]) return index;
    else {
      group.text = text.slice(group.from, index + 1);
      opened.pop();
      opened[opened.length - 1].items.push(unwrapped(group));
    }
  }
  return opened.length === 1 ? opened[0] : opened[opened.length - 1].from;
}

/** The keys and values of a Python dictionary, or undefined if the text is none. */
export function dictionaryIn(text: string): [key: string, value: string][] | undefined {
  const whole = parse(text);
  const [group, extra] = typeof whole === "number" ? [] : whole.items;
  if (typeof group !== "object" || group.open !== "{" || extra !== undefined) return undefined;
  const words = group.items.map(textOf);
  return words.flatMap((word, i) =>
    word === ":" ? [[words[i - 1] ?? "", words[i + 1] ?? ""] as [string, string]] : [],
  );
}

/** R starts each line of a vector with the position of its first value. */
function vectorOfR(text: string): Row[] {
  const cells: string[] = [];
  for (const [i, line] of text.split("\n").entries()) {
    const [mark, ...values] = line.trim().split(/\s+/);
    if (mark === "" || /^[#>]/.test(mark)) continue;
    if (mark !== `[${cells.length + 1}]`)
      throw new InputError(
        `line ${i + 1}`,
        `expected [${cells.length + 1}], as R prints a vector, got ${quote(mark)}`,
      );
    for (const value of values) cells.push(value);
  }
  return [{ line: 1, cells }];
}

const ASSIGNMENT = /^[ \t]*[\w.]+[ \t]*(?:=|<-)[ \t]*(?=[\w.]*[([{])/m;

/** One row for a flat list, and one for each inner list of a nested one. Undefined if the text is no printed value. */
export function printedRows(text: string, opening: string): Row[] | undefined {
  if (/^(?:>.*\n\s*)?\[1\][ \t]+\d/.test(opening)) return vectorOfR(text);
  const isAssigned = opening.search(ASSIGNMENT) === 0;
  const [start] =
    /^[\w.]*[([{](?=[\s([{]*(?:[\w.]+\(|[\d'".+-]|$))/.exec(
      opening.replace(isAssigned ? ASSIGNMENT : "", ""),
    ) ?? [];
  if (!start || (start.length > 2 && !WRAPPER.test(start))) return undefined;
  const whole = parse(isAssigned ? text.replace(ASSIGNMENT, "") : text);
  if (typeof whole === "number")
    throw new InputError(lineAt(text, whole), "a bracket has no partner; the file may be truncated");
  let lists = whole.items;
  if (!lists.every(isList)) return undefined;
  // Several on a line, with no commas to join them all, are the tuples that name the vertices of an edge list.
  const crowded = lists.some((list, i) => i > 0 && list.line === (lists[i - 1] as Group).line);
  if (crowded && (whole.commas < lists.length - 1 || lists.some(({ text }) => /^\{\s*['"}]/.test(text))))
    return undefined;
  if (lists.length === 1 && lists[0].items.length > 0 && lists[0].items.every(isList)) lists = lists[0].items;
  return (lists as Group[]).flatMap(({ line, items, breaks }) => {
    if (items.includes("..."))
      throw new InputError(
        `line ${line}`,
        'the "..." stands for values that were not printed; write them with numpy.savetxt',
      );
    const rows = [0, ...breaks].map((from, i) => ({ line, cells: items.slice(from, breaks[i]).map(textOf) }));
    return rows.filter(({ cells }, i) => i === 0 || cells.length > 0);
  });
}
