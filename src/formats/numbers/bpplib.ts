import type Fraction from "fraction.js";
import { InputError } from "../../core/errors.js";
import { fraction, roughly } from "../../core/exact.js";
import { checkWithin } from "../../core/limits.js";
import type { Problem } from "../../core/problems.js";
import type { Draft } from "../draft.js";
import type { Reader, Reading } from "../reader.js";
import { countOn, type Line, numberLines, wholeNumbers } from "./lines.js";

// A count of lines, the capacity of a bin, and then a size on each line, or a size and how many have it.

const total = (values: readonly Fraction[]) => values.reduce((a, b) => a.add(b), fraction(0n));

function itemsOf(lines: readonly Line[], reading: Reading): Fraction[] {
  const columns = Math.min(lines[0].values.length, 2);
  let items = 0n;
  return lines.flatMap(({ place, values }) => {
    const [size, count = fraction(1n)] = values;
    if (values.length !== columns || count.d !== 1n) {
      throw new InputError(place, `expected ${columns === 1 ? "one size" : "a size and a whole count"}`);
    }
    items += count.n;
    checkWithin(reading, "maxEntries", items, place, `the counts come to ${roughly(items)} items`);
    return Array<Fraction>(Number(count.n)).fill(size);
  });
}

/** The items of a bin packing, which must fill their bins three at a time unless another problem is asked of them. */
export function triplesIn(
  items: readonly Fraction[],
  capacity: Fraction,
  place: string,
  { problem, notify }: Reading,
): Draft {
  const filled = total(items).mul(3).equals(capacity.mul(items.length));
  if ((problem ?? "three-partition") === "three-partition" && !filled) {
    throw new InputError(
      place,
      `this bin packing is no three-partition instance: ${items.length} items that total ${total(items).toFraction()} do not fill bins of ${capacity.toFraction()} three at a time`,
    );
  }
  return { problem: "three-partition", numbers: wholeNumbers(items, notify) };
}

export function readBpplib([header, bin, ...lines]: readonly Line[], reading: Reading): Draft {
  const announced = countOn(header);
  if (announced === undefined || bin?.values.length !== 1) {
    throw new InputError(
      header?.place ?? "",
      "expected a BPPLIB header: a count, then a capacity, each alone on a line",
    );
  }
  if (announced !== BigInt(lines.length)) {
    throw new InputError(
      header.place,
      `the BPPLIB header announces ${announced} lines of items, but ${lines.length} follow; if the file is whole and has no header, give --input-format list`,
    );
  }
  return triplesIn(itemsOf(lines, reading), bin.values[0], bin.place, reading);
}

export const bpplib: Reader = {
  summary: "BPPLIB: a count, a bin capacity, then a size or a size and a count on each line",
  read: (text, reading) => [readBpplib(numberLines(text, reading), reading)],
};

/** Two header lines, and then lines of one shape whose sizes fit the bin. A file that is cut short still counts. */
export function looksLikeBpplib(
  [header, bin, ...lines]: readonly Line[],
  problem: Problem | undefined,
): boolean {
  const announced = countOn(header);
  if (announced === undefined || bin?.values.length !== 1 || lines.length === 0) return false;
  const [capacity] = bin.values;
  const columns = lines[0].values.length;
  if (columns > 2 || lines.some(({ values }) => values.length > columns || values[0].compare(capacity) > 0))
    return false;
  const counted = announced === BigInt(lines.length);
  const triples = problem === undefined || problem === "three-partition";
  if (columns === 2) return counted || triples;
  const sizes = lines.map(({ values }) => values[0]);
  const perBin = capacity.mul(sizes.length).div(total(sizes));
  // For the other problems a header is rare, so it has to be an exact one.
  if (!triples) return counted && perBin.equals(3);
  if (counted) return (sizes.length + 2) % 3 !== 0;
  return announced % 3n === 0n && perBin.compare(2) >= 0 && perBin.compare(4) <= 0;
}
