import { InputError, quote } from "../../core/errors.js";
import { Program, type Term } from "../../core/program.js";
import { opbHeader } from "../programs/opb.js";
import { Scanner } from "./scanner.js";

/** Reads the part of OPB that gadgetry writes, and refuses the rest. */
export function parseOpb(text: string): Program {
  const scanner = new Scanner(text, /(?<![^\n])\*[^\n]*/g);
  const program = new Program();
  const named = new Set<number>();
  while (!scanner.take(/$/y)) {
    const terms = [...scanner.each(/([+-]\d+)\s+x([1-9]\d*)\s/y)].map(
      ([coefficient, number]): Term => [Number(number) - 1, BigInt(coefficient)],
    );
    const [sense, limit] = scanner.expect(/(>?=)\s*(-?\d+)\s*;/y, "a term, or the end of the row");
    // The variables are made below, once the header is known to count them.
    const sign = sense === "=" ? 1n : -1n;
    program.rows.push({
      terms: terms.map(([v, c]) => [v, sign * c]),
      sense: sense === "=" ? "=" : "<=",
      limit: sign * BigInt(limit),
    });
    for (const [v] of terms) named.add(v);
  }

  // The header is a comment, but solvers rely on it. Its last two fields are absent from older files.
  const header = text.split("\n", 1)[0].trim().replace(/ +/g, " ");
  const count = Number(/^\* #variable= (\d+)/.exec(header)?.[1] ?? 0);
  if (count > text.length || [...named].some((v) => v >= count))
    throw new InputError("line 1", `expected a header that counts the variables, got ${quote(header)}`);
  for (let v = 0; v < count; v++) program.variable(1n);
  const expected = opbHeader(program);
  if (header !== expected && header !== expected.split(" #equal=")[0])
    throw new InputError("line 1", `expected the header ${expected}`);
  return program;
}
