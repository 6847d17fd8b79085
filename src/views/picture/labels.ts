import type Fraction from "fraction.js";
import { approximately, roughly } from "../../core/exact.js";

// Labels are set in a font of fixed width, so that a box can be sized with no font at hand.

const CHARACTER_WIDTH = 7.3;
export const LINE_HEIGHT = 15;
const MOST_DIGITS = 13;
const MOST_LETTERS = 18;

/** East Asian letters and emoji take two places. */
export const widthOf = (text: string): number =>
  CHARACTER_WIDTH *
  [...text].reduce((places, mark) => places + ((mark.codePointAt(0) ?? 0) >= 0x2e80 ? 2 : 1), 0);

/** A value in full if it is short, and else its first digits. */
export function brief(value: Fraction | bigint): string {
  const { n, d } = typeof value === "bigint" ? { n: value, d: 1n } : value;
  const exact = d === 1n ? `${n}` : `${n}/${d}`;
  if (exact.length <= MOST_DIGITS) return exact;
  const shift = `${n}`.length - `${d}`.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  const [digits, exponent] = (shift > 0 ? approximately(n, d * scale) : approximately(n * scale, d))
    .toExponential(4)
    .split("e");
  const power = shift + Number(exponent);
  return `≈${power > -4 && power < 5 ? Number(`${digits}e${power}`) : `${digits}e${power}`}`;
}

export const briefCount = (count: bigint): string => (count < 10n ** 12n ? roughly(count) : brief(count));

export function briefId(id: string): string {
  const letters = [...id.replace(/\s+/g, " ")];
  return letters.length > MOST_LETTERS ? `${letters.slice(0, MOST_LETTERS - 1).join("")}…` : letters.join("");
}

/** A, B, ..., Z, AA and so on. */
export const letterOf = (index: number): string =>
  (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
