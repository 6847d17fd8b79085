import { abs, floorDiv, max, mod, sum } from "../../core/exact.js";
import { Program, type Row, type Term, tidy } from "../../core/program.js";

/** GLPK takes 10⁻⁵ from a whole number for whole, and so goes wrong from coefficients of about 10⁵. */
export const SMALL = 4096n;

/** Their product exceeds 2¹⁰⁷. A larger equation is checked modulo that, and the exact recheck does the rest. */
const PRIMES = [4093n, 4091n, 4079n, 4073n, 4057n, 4051n, 4049n, 4027n, 4021n];

/** An equation holds if it holds modulo primes whose product exceeds the most by which it can be off. */
function addResidues(relaxed: Program, { terms, limit }: Row): void {
  const reach = (row: readonly Term[]) =>
    sum(row.map(([variable, coefficient]) => abs(coefficient) * relaxed.upper[variable]));
  const mostOff = reach(terms) + abs(limit);
  let product = 1n;
  for (const prime of PRIMES) {
    const residues = terms.map(([variable, coefficient]): Term => [variable, mod(coefficient, prime)]);
    const wraps = relaxed.variable(reach(residues) / prime);
    relaxed.equal([...residues, [wraps, -prime]], mod(limit, prime));
    product *= prime;
    if (product > mostOff) return;
  }
}

/** A program with small coefficients that keeps every solution of the given one. It may gain false ones. */
export function relax(program: Program): Program {
  const relaxed = new Program();
  for (const upper of program.upper) relaxed.variable(upper);
  for (const row of program.linearRows().map(tidy)) {
    const largest = row.terms.reduce((most, [, coefficient]) => max(most, abs(coefficient)), 0n);
    if (largest <= SMALL) relaxed.rows.push(row);
    else if (row.sense === "=") addResidues(relaxed, row);
    else {
      // No variable is negative, so rounding the coefficients down can only loosen the row.
      const unit = largest / SMALL + 1n;
      const terms = row.terms.map(([variable, coefficient]): Term => [variable, floorDiv(coefficient, unit)]);
      relaxed.atMost(terms, floorDiv(row.limit, unit));
    }
  }
  return relaxed;
}

/** Excludes one solution. The choices have a fixed total, so any other solution lowers one of them. */
export function cutOff(program: Program, choices: readonly number[], values: readonly bigint[]): void {
  const lowered: Term[] = [];
  let limit = 1n;
  for (const variable of choices.filter((choice) => values[choice] > 0n)) {
    const upper = program.upper[variable];
    if (values[variable] === upper) {
      lowered.push([variable, -1n]);
      limit -= upper;
    } else {
      const flag = program.variable(1n);
      program.atMost(
        [
          [variable, 1n],
          [flag, upper - values[variable] + 1n],
        ],
        upper,
      );
      lowered.push([flag, 1n]);
    }
  }
  program.atLeast(lowered, limit);
}

/** Excludes one solution of any program: some variable must be lower than it is there, or higher. */
export function cutOffExactly(program: Program, values: readonly bigint[]): void {
  const flags = values.flatMap((value, variable) => {
    const upper = program.upper[variable];
    const [lower, higher] = [value > 0n, value < upper].map((isOpen) =>
      isOpen ? program.variable(1n) : undefined,
    );
    if (lower !== undefined) program.atMost([variable, [lower, upper - value + 1n]], upper);
    if (higher !== undefined) program.atLeast([variable, [higher, -value - 1n]], 0n);
    return [lower, higher].filter((flag) => flag !== undefined);
  });
  program.atLeast(flags, 1n);
}
