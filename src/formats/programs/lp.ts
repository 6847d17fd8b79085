import { abs } from "../../core/exact.js";
import type { Term } from "../../core/program.js";
import type { Writer } from "../writer.js";
import { type Export, floatExportOf, nameOf } from "./export.js";

/** Some readers take no line of more than 255 characters. */
function* wrapped(words: Iterable<string>): Generator<string> {
  let line = "";
  for (const word of words) {
    if (line !== "" && line.length + word.length > 100) {
      yield line;
      line = "";
    }
    line += ` ${word}`;
  }
  yield line;
}

const spell = ([v, coefficient]: Term) => `${coefficient < 0n ? "-" : "+"} ${abs(coefficient)} ${nameOf(v)}`;

export function* lpLines({ program: { upper, rows }, title }: Export): Generator<string> {
  yield* [`\\ ${title}`, "Minimize"];
  // Naming every variable here fixes the order of the columns, by which some solvers report them.
  yield* wrapped(["cost:", ...upper.map((_, v) => spell([v, 0n]))]);
  yield "Subject To";
  for (const [i, { terms, sense, limit }] of rows.entries())
    yield* wrapped([`r${i + 1}:`, ...terms.map(spell), `${sense} ${limit}`]);
  yield "Bounds";
  for (const [v, most] of upper.entries()) yield ` 0 <= ${nameOf(v)} <= ${most}`;
  yield "General";
  yield* wrapped(upper.map((_, v) => nameOf(v)));
  yield "End";
}

export const lp: Writer = {
  summary: "CPLEX LP, for glpsol, cbc and other ILP solvers",
  extensions: ["lp"],
  write: (draft, writing) => lpLines(floatExportOf(draft, writing)),
};
