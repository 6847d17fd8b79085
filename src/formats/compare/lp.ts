import { Program, type Term } from "../../core/program.js";
import { Scanner } from "./scanner.js";

/** Reads the part of CPLEX LP that gadgetry writes, and refuses the rest. */
export function parseLp(text: string): Program {
  const scanner = new Scanner(text, /\\[^\n]*/g);
  const program = new Program();
  scanner.expect(/Minimize\s+cost:/y, "the objective");
  // The objective is 0, and fixes the order of the columns.
  let count = 0;
  for (const _ of scanner.each(/\+\s*0\s/y)) scanner.expectVariable(count++);
  scanner.expect(/Subject To\s/y, "a term of cost 0, or the rows");
  const names = new Set<string>();
  for (const [name] of scanner.each(/(r\d+):/y)) {
    if (names.has(name)) scanner.refuse("a row with a new name");
    names.add(name);
    const terms = [...scanner.each(/([+-])\s*(\d+)\s+x([1-9]\d*)\b/y)].map(
      ([sign, size, number]): Term => [Number(number) - 1, BigInt(sign + size)],
    );
    const [sense, limit] = scanner.expect(/(<?=)\s*(-?\d+)\s/y, "a term, or the end of the row");
    program.rows.push({ terms, sense: sense === "=" ? "=" : "<=", limit: BigInt(limit) });
  }
  scanner.expect(/Bounds\s/y, "a row, or the bounds");
  for (let v = 0; v < count; v++) {
    scanner.expect(/0\s*<=/y, "a lower bound of 0");
    scanner.expectVariable(v);
    program.variable(BigInt(scanner.expect(/<=\s*(\d+)\s/y, "an upper bound")[0]));
  }
  scanner.expect(/General\s/y, "the integer variables");
  for (let v = 0; v < count; v++) scanner.expectVariable(v);
  scanner.expect(/End/y, "End");
  scanner.expectEnd();
  return program;
}
