import { checkWithin, type Limits, limitOf } from "../core/limits.js";

// What is refused before a text is parsed, as parsing it could take all the memory.

export const lineAt = (text: string, offset: number): string =>
  `line ${text.slice(0, offset).split("\n").length}`;

export const checkFileSize = (bytes: number, limits: Limits, verb = "has"): void =>
  checkWithin(
    limits,
    "maxMegabytes",
    bytes / 2 ** 20,
    "",
    `the file ${verb} ${(bytes / 2 ** 20).toFixed(1)} MB or more`,
  );

/** A number may be long, or may be short and have a large exponent. */
export function checkNumerals(text: string, limits: Limits): void {
  for (const { 0: digits, index } of text.matchAll(/(?<!\d)\d{20}\d*/g)) {
    if (digits.length > limitOf(limits, "maxDigits"))
      checkWithin(
        limits,
        "maxDigits",
        digits.length,
        lineAt(text, index),
        `a number has ${digits.length} digits`,
      );
  }
  let zeros = 0;
  for (const [, exponent] of text.matchAll(/e(?<=[\d.]e)[+-]?(\d{3,6})\b/gi)) zeros += Number(exponent);
  checkFileSize(zeros, limits, "has exponents that write out to");
}

export function checkNesting(text: string, limits: Limits): void {
  const most = limitOf(limits, "maxNesting");
  for (let at = 0, depth = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === '"') for (at++; at < text.length && text[at] !== '"'; at++) at += Number(text[at] === "\\");
    else if (mark === "]" || mark === "}") depth--;
    else if ((mark === "[" || mark === "{") && ++depth > most)
      checkWithin(limits, "maxNesting", depth, lineAt(text, at), `the JSON is nested ${depth} deep`);
  }
}
