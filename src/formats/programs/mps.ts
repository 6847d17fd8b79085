import type { Writer } from "../writer.js";
import { type Export, floatExportOf, nameOf } from "./export.js";

/** The fields stand where fixed MPS wants them, so the file is both fixed and free unless a number has over 12 digits. */
const card = (kind: string, first: string, second = "", value: string | bigint = "") =>
  ` ${kind.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${value}`.trimEnd();

const marker = (word: string) => card("", "MARKER", "'MARKER'", `${"".padEnd(15)}'${word}'`);

function* linesFor({ program: { upper, rows }, title }: Export): Generator<string> {
  yield* [`* ${title.slice(0, title.indexOf(","))}`, "NAME          gadgetry", "ROWS", card("N", "cost")];
  const columns = upper.map((_, v) => [card("", nameOf(v), "cost", 0n)]);
  for (const [i, { terms, sense }] of rows.entries()) {
    yield card(sense === "=" ? "E" : "L", `r${i + 1}`);
    for (const [v, coefficient] of terms) columns[v].push(card("", nameOf(v), `r${i + 1}`, coefficient));
  }
  yield* ["COLUMNS", marker("INTORG"), ...columns.flat(), marker("INTEND"), "RHS"];
  for (const [i, { limit }] of rows.entries()) yield card("", "rhs", `r${i + 1}`, limit);
  yield "BOUNDS";
  for (const [v, most] of upper.entries()) yield card(most === 0n ? "FX" : "UP", "bound", nameOf(v), most);
  yield "ENDATA";
}

export const mps: Writer = {
  summary: "MPS, for ILP solvers: fixed and free at once, or only free with numbers of over 12 digits",
  extensions: ["mps"],
  write: (draft, writing) => linesFor(floatExportOf(draft, writing)),
};
