import { Program, type Term } from "../../core/program.js";
import { Scanner } from "./scanner.js";

/** A space in `source` stands for any space, and a bracket of the text is written [ or ]. */
const form = (source: string) =>
  new RegExp(source.replaceAll(" ", "\\s+").replaceAll("[", "\\s*\\(\\s*").replaceAll("]", "\\s*\\)"), "y");

const INTEGER = "(\\d+|[- \\d+])";
const integer = (text: string) => BigInt(text.replace(/[()\s]/g, ""));

const DECLARATION = form("[declare-const x(\\d+) Int][assert[>= x\\1 0]][assert[<= x\\1 (\\d+)]]");
const [ROW, SUM, PRODUCT] = ["[assert[(<?=)", "[\\+", `[\\* ${INTEGER} x(?!0)(\\d+)]`].map(form);
const [CLOSE, LIMIT] = ["]", `${INTEGER}]]`].map(form);

/** Reads the part of SMT-LIB that gadgetry writes, and refuses the rest. */
export function parseSmtlib(text: string): Program {
  const scanner = new Scanner(text, /;[^\n]*/g);
  const program = new Program();
  scanner.expect(form("[set-option :produce-models true][set-logic QF_LIA]"), "the option and the logic");
  for (const [number, most] of scanner.each(DECLARATION))
    if (number !== `${program.variable(BigInt(most)) + 1}`) scanner.refuse("the variables in order");
  for (const [sense] of scanner.each(ROW)) {
    const products = scanner.take(SUM) ? [...scanner.each(PRODUCT)] : undefined;
    if (products) scanner.expect(CLOSE, "a product, or the end of the sum");
    const terms = (products ?? [scanner.expect(PRODUCT, "a product")]).map(
      ([coefficient, number]): Term => [Number(number) - 1, integer(coefficient)],
    );
    const [limit] = scanner.expect(LIMIT, "a right-hand side");
    program.rows.push({ terms, sense: sense === "=" ? "=" : "<=", limit: integer(limit) });
  }
  scanner.expect(form("[check-sat][get-model]"), "an assertion, or check-sat and get-model");
  scanner.expectEnd();
  return program;
}
