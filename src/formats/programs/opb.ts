import { bitLength } from "../../core/exact.js";
import { range } from "../../core/lists.js";
import type { Row, Term } from "../../solvers/ilp/model.js";
import type { Writer } from "../writer.js";
import { type Export, exportOf, largestIn, nameOf } from "./export.js";

/** For each integer variable, the 0-1 variables of its binary digits, lowest first. */
export function binaryDigits(upper: readonly bigint[]): number[][] {
  let count = 0;
  return upper.map((most) => range(bitLength(most)).map(() => count++));
}

function* linesFor({ program: { upper, rows }, title }: Export): Generator<string> {
  const digits = binaryDigits(upper);
  const bounds = upper.flatMap((limit, v): Row[] =>
    limit + 1n === 1n << BigInt(digits[v].length) ? [] : [{ terms: [[v, 1n]], sense: "<=", limit }],
  );
  yield `* #variable= ${digits.flat().length} #constraint= ${rows.length + bounds.length}`;
  yield `* ${title}`;
  for (const { terms, sense, limit } of [...rows, ...bounds]) {
    // OPB has no <=.
    const sign = sense === "=" ? 1n : -1n;
    const binary = terms.flatMap(([v, coefficient]) =>
      digits[v].map((bit, i): Term => [bit, (sign * coefficient) << BigInt(i)]),
    );
    const spelt = binary.map(
      ([bit, coefficient]) => `${coefficient < 0n ? "" : "+"}${coefficient} ${nameOf(bit)}`,
    );
    yield `${spelt.join(" ")} ${sense === "=" ? "=" : ">="} ${sign * limit} ;`;
  }
}

export const opb: Writer = {
  summary: "OPB, for pseudo-Boolean solvers",
  extensions: ["opb"],
  write(draft, { warn }) {
    const exported = exportOf(draft);
    if (largestIn(exported.program) >= 2n ** 31n)
      warn(
        "the coefficients are written in full, but a pseudo-Boolean solver with no big integers may overflow",
      );
    return linesFor(exported);
  },
};
