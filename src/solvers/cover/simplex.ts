import type { Budget } from "../../core/budget.js";

/** Find x ≥ 0 whose columns add up to `totals`: exactly in the `exact` rows, and at most in the others. */
export interface System {
  /** A column names a row once for each unit that it has there. */
  readonly columns: readonly (readonly number[])[];
  readonly totals: readonly number[];
  readonly exact: readonly boolean[];
}

const TINY = 1e-9;
/** A shortfall under this is taken for rounding. */
const NOISE = 1e-4;

/**
 * The first phase of the revised simplex method, in floats, so its results are only guides. It gives a solution,
 * or weights for the rows under which no column is negative and the totals are, or nothing if it stalls.
 * GLPK is no use here: it loads asynchronously, and takes longer to set up a problem than this does to solve it.
 */
export function solveSystem(
  { columns, totals, exact }: System,
  budget: Budget,
): { values: Float64Array } | { weights: number[] } | undefined {
  const size = totals.length;
  // The variable of row r's own shortfall is numbered -1 - r.
  const basis = Int32Array.from(totals, (_, r) => -1 - r);
  const inverse = totals.map((_, r) => new Float64Array(size).fill(1, r, r + 1));
  // Uneven totals keep the method from cycling.
  const levels = Float64Array.from(totals, (total, r) => total + 1e-8 * (1 + ((r * 0.618034) % 1)));
  const duals = Float64Array.from(exact, Number);
  const direction = new Float64Array(size);

  for (let round = 0; round < 100 + 30 * size; round++) {
    budget.tick(size + (columns.length >> 2));
    let [entering, gain] = [0, TINY];
    for (let j = 0; j < columns.length; j++) {
      const column = columns[j];
      let worth = 0;
      for (let at = 0; at < column.length; at++) worth += duals[column[at]];
      if (worth > gain) [entering, gain] = [j, worth];
    }
    let shortfall = 0;
    for (let r = 0; r < size; r++) {
      if (duals[r] - Number(exact[r]) > gain) [entering, gain] = [-1 - r, duals[r] - Number(exact[r])];
      if (basis[r] < 0 && exact[-1 - basis[r]]) shortfall += levels[r];
    }
    if (shortfall < NOISE) {
      const values = new Float64Array(columns.length);
      for (const [r, j] of basis.entries()) if (j >= 0) values[j] = levels[r];
      return { values };
    }
    if (gain === TINY) return { weights: Array.from(duals, (dual) => -dual) };

    const column = entering < 0 ? [-1 - entering] : columns[entering];
    let leaving = -1;
    for (let r = 0, step = Number.POSITIVE_INFINITY; r < size; r++) {
      direction[r] = 0;
      for (const row of column) direction[r] += inverse[r][row];
      if (direction[r] > 1e-7 && levels[r] < step * direction[r])
        [leaving, step] = [r, levels[r] / direction[r]];
    }
    if (leaving < 0) return undefined;
    const pivotRow = inverse[leaving];
    for (let c = 0; c < size; c++) {
      pivotRow[c] /= direction[leaving];
      duals[c] -= gain * pivotRow[c];
    }
    levels[leaving] /= direction[leaving];
    basis[leaving] = entering;
    for (let r = 0; r < size; r++) {
      const [factor, row] = [direction[r], inverse[r]];
      if (r === leaving || Math.abs(factor) < 1e-12) continue;
      levels[r] = Math.max(0, levels[r] - factor * levels[leaving]);
      for (let c = 0; c < size; c++) row[c] -= factor * pivotRow[c];
    }
  }
  return undefined;
}
