import { InputError, quote } from "../../core/errors.js";
import { abs, parseRational, sum } from "../../core/exact.js";
import { binaryDigits } from "./opb.js";

/** What an outside solver wrote: a claim with no solution, or values by variable, with 0 for any that is left out. */
export type Report =
  { readonly says: string } | { readonly values: ReadonlyMap<number, bigint>; readonly binary?: boolean };

interface Dialect {
  readonly mark: RegExp;
  /** Matches the solver's words when it has no solution to show. */
  readonly empty: RegExp;
  /** Captures a variable's number and its value. */
  readonly value: RegExp;
}

const dialects: readonly Dialect[] = [
  // glpsol -o
  {
    mark: /^Status: /m,
    empty: /^Status: +(?!INTEGER (?:NON-)?OPTIMAL|OPTIMAL)(\S.*)/m,
    value: /^ *\d+ x(\d+)\s+(?:[*A-Z]+ +)?(\S+)/gm,
  },
  // glpsol -w
  { mark: /^s mip /m, empty: /^s mip \d+ \d+ [nu] /m, value: /^j (\d+) (\S+)/gm },
  // cbc
  {
    mark: /^.* - objective value/,
    empty: /^((?:Integer i|I)nfeasible|.*no integer solution.*?(?= - )|Unbounded)/,
    value: /^[* ]*\d+ +x(\d+) +(\S+)/gm,
  },
  // z3 and other SMT solvers
  {
    mark: /^\s*(sat|unsat|unknown|timeout)\s*$|\(define-fun /m,
    empty: /^\s*(unsat|unknown|timeout)\s*$/m,
    value: /\(define-fun \|?x(\d+)\|? \(\) Int\s+(\(- \d+|\d+)/g,
  },
  // A name and a value on each line, as SCIP, HiGHS and Gurobi write them
  { mark: /^x\d+\s+\S+/m, empty: /\binfeasible\b/i, value: /^x(\d+)\s+(\S+)/gm },
];

/** Solvers print floats. The nearest integer is taken, and the solution that results is checked exactly. */
function nearest(text: string, name: string): bigint {
  const value = parseRational(text.replace("(- ", "-"), name);
  const whole = value.round();
  if (100n * value.sub(whole).n > abs(value.sub(whole).d))
    throw new InputError(name, `expected a whole value, got ${quote(text)}`);
  return whole.s * whole.n;
}

export function readReport(text: string): Report | undefined {
  if (/^s (SAT|UNSAT|OPTIMUM|UNKNOWN)/m.test(text)) {
    const literals = (text.match(/^v .*/gm) ?? []).flatMap((line) => [...line.matchAll(/(-?)x(\d+)/g)]);
    if (literals.length === 0) return { says: /^s (.*)/m.exec(text)?.[1] ?? "" };
    return {
      values: new Map(literals.map(([, minus, number]) => [Number(number) - 1, minus ? 0n : 1n])),
      binary: true,
    };
  }
  const dialect = dialects.find(({ mark }) => mark.test(text));
  if (!dialect) return undefined;
  const empty = dialect.empty.exec(text);
  if (empty) return { says: (empty[1] ?? "no solution").trim() };
  if (text.includes("(define-fun ") && text.search(dialect.value) < 0)
    throw new InputError(
      "",
      "the model names none of the variables x1, x2 and so on; give z3 the smtlib format",
    );
  return {
    values: new Map(
      [...text.matchAll(dialect.value)].map(([, number, value]) => [
        Number(number) - 1,
        nearest(value, `x${number}`),
      ]),
    ),
  };
}

/** The value of each variable of the program. */
export function valuesFor(
  upper: readonly bigint[],
  { values, binary }: Extract<Report, { values: unknown }>,
): bigint[] {
  if (!binary) return upper.map((_, v) => values.get(v) ?? 0n);
  return binaryDigits(upper).map((bits) => sum(bits.map((bit, i) => (values.get(bit) ?? 0n) << BigInt(i))));
}
