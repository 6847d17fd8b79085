import { type Cnf, FALSE, type Weighted } from "./cnf.js";

// A number in binary is a list of literals, its bits, with the lowest first. Bits past the end are FALSE.

const BYTES_PER_ADDER = 1700;

const digitsOf = (value: bigint): boolean[] => [...value.toString(2)].reverse().map((digit) => digit === "1");

/** Two new variables, which the clauses fix so that a + b + c = low + 2 · carry. */
function fullAdder(cnf: Cnf, a: number, b: number, c: number): [low: number, carry: number] {
  const [low, carry] = [cnf.fresh(), cnf.fresh()];
  // Negating all three inputs negates both outputs, so each clause comes with its mirror image.
  for (const sign of [1, -1]) {
    const add = (...literals: number[]) => cnf.add(literals.map((literal) => sign * literal));
    // Any two true inputs give a carry.
    add(-a, -b, carry);
    add(-a, -c, carry);
    add(-b, -c, carry);
    // One true input, or three, give a low bit.
    add(-a, b, c, low);
    add(a, -b, c, low);
    add(a, b, -c, low);
    add(-a, -b, -c, low);
  }
  return [low, carry];
}

/**
 * The sum in binary. Column j holds literals that are worth 2^j each. An adder replaces three of them, or the last
 * two, by one in the same column and one in the next. That keeps the total, and ends with one bit in each column.
 */
export function addUp(cnf: Cnf, terms: readonly Weighted[]): number[] {
  const columns: number[][] = [];
  const put = (j: number, literal: number): void => {
    while (columns.length <= j) columns.push([]);
    columns[j].push(literal);
  };
  let ones = 0;
  for (const { literal, weight } of terms) {
    const digits = digitsOf(weight);
    cnf.budget.tick(digits.length);
    // There will be about one adder for each 1, so a sum that is too large is refused before any is written.
    ones += digits.filter(Boolean).length;
    cnf.budget.hold(BYTES_PER_ADDER * ones);
    for (const [j, digit] of digits.entries()) if (digit) put(j, literal);
  }
  for (let j = 0; j < columns.length; j++) {
    const column = columns[j];
    for (let i = 0; i + 1 < column.length; i += 3) {
      const isLast = i + 2 === column.length;
      const [low, carry] = fullAdder(cnf, column[i], column[i + 1], isLast ? FALSE : column[i + 2]);
      put(j, low);
      put(j + 1, carry);
    }
  }
  return columns.map((column) => column.at(-1) ?? FALSE);
}

/** The number equals `value`, which is not negative. */
export function bitsEqual(cnf: Cnf, bits: readonly number[], value: bigint): void {
  const digits = digitsOf(value);
  for (let j = 0; j < Math.max(bits.length, digits.length); j++)
    cnf.add([(digits[j] ? 1 : -1) * (bits[j] ?? FALSE)]);
}

/**
 * The number is at most `limit`, which is not negative. It is larger exactly when it has a 1 where the limit has a 0,
 * and also has every 1 that the limit has above that place.
 */
export function bitsAtMost(cnf: Cnf, bits: readonly number[], limit: bigint): void {
  const digits = digitsOf(limit);
  const lacksOneAbove: number[] = [];
  for (let j = Math.max(bits.length, digits.length) - 1; j >= 0; j--) {
    const isZero = -(bits[j] ?? FALSE);
    if (digits[j]) lacksOneAbove.push(isZero);
    // A literal that was alone in several columns is several bits, and is written only once.
    else cnf.add([...new Set([...lacksOneAbove, isZero])]);
  }
}
