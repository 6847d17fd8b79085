import type { Writer } from "../writer.js";
import { type Export, exportOf, nameOf } from "./export.js";

const spell = (value: bigint) => (value < 0n ? `(- ${-value})` : `${value}`);

function* linesFor({ program: { upper, rows }, title }: Export): Generator<string> {
  yield* [`; ${title}`, "(set-option :produce-models true)", "(set-logic QF_LIA)"];
  for (const [v, most] of upper.entries())
    yield `(declare-const ${nameOf(v)} Int) (assert (>= ${nameOf(v)} 0)) (assert (<= ${nameOf(v)} ${most}))`;
  for (const { terms, sense, limit } of rows) {
    const products = terms.map(([v, coefficient]) => `(* ${spell(coefficient)} ${nameOf(v)})`);
    yield `(assert (${sense} ${products.length > 1 ? `(+ ${products.join(" ")})` : products[0]} ${spell(limit)}))`;
  }
  yield* ["(check-sat)", "(get-model)"];
}

export const smtlib: Writer = {
  summary: "SMT-LIB 2 over the integers, for z3 and other SMT solvers",
  extensions: ["smt2"],
  write: (draft) => linesFor(exportOf(draft)),
};
