import { bitLength } from "../../core/exact.js";
import { range } from "../../core/lists.js";
import { Program, type Row, type Term } from "../../core/program.js";
import type { Model } from "../../problems/model.js";
import type { Writer } from "../writer.js";
import { type Export, exactProgramOf, exportOf, largestSumIn, nameOf } from "./export.js";

/** For each integer variable, the 0-1 variables of its binary digits, lowest first. */
export function binaryDigits(upper: readonly bigint[]): number[][] {
  let count = 0;
  return upper.map((most) => range(bitLength(most)).map(() => count++));
}

/** The model's program over binary digits. A bound that the digits can exceed becomes a row. */
export function binaryProgramOf(model: Model): Program {
  const { upper, rows } = exactProgramOf(model);
  const digits = binaryDigits(upper);
  const bounds = upper.flatMap((limit, v): Row[] =>
    limit + 1n === 1n << BigInt(digits[v].length) ? [] : [{ terms: [[v, 1n]], sense: "<=", limit }],
  );
  const program = new Program();
  for (const _ of digits.flat()) program.variable(1n);
  for (const row of [...rows, ...bounds]) {
    const terms = row.terms.flatMap(([v, c]) => digits[v].map((bit, i): Term => [bit, c << BigInt(i)]));
    program.rows.push({ ...row, terms });
  }
  return program;
}

/** The first line, as the pseudo-Boolean competition has it. `intsize` counts the bits of the largest sum of a row. */
export function opbHeader(program: Program): string {
  const { upper, rows } = program;
  const equations = rows.filter(({ sense }) => sense === "=").length;
  return `* #variable= ${upper.length} #constraint= ${rows.length} #equal= ${equations} intsize= ${bitLength(largestSumIn(program))}`;
}

function* linesFor({ program, title }: Export): Generator<string> {
  yield* [opbHeader(program), `* ${title}`];
  for (const { terms, sense, limit } of program.rows) {
    // OPB has no <=.
    const sign = sense === "=" ? 1n : -1n;
    const spelt = terms.map(([bit, c]) => `${sign * c < 0n ? "" : "+"}${sign * c} ${nameOf(bit)}`);
    yield `${spelt.join(" ")} ${sense === "=" ? "=" : ">="} ${sign * limit} ;`;
  }
}

export const opb: Writer = {
  summary: "OPB, for pseudo-Boolean solvers",
  extensions: ["opb"],
  write(draft, { warn }) {
    const exported = exportOf(draft, binaryProgramOf);
    const bits = bitLength(largestSumIn(exported.program));
    if (bits > 31)
      warn(
        `the coefficients are written in full, but the sum of a row takes ${bits} bits; past 2^31, clasp and other pseudo-Boolean solvers with no big integers may overflow`,
      );
    return linesFor(exported);
  },
};
