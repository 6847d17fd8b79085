import { InputError, quote } from "../../core/errors.js";
import type { Fields } from "./notation.js";

export interface AnswerFile {
  readonly student?: string;
  /** By the number of the exercise. */
  readonly answers: ReadonlyMap<number, Fields>;
  /** Lines that belong to no answer. */
  readonly strays: readonly string[];
}

/** Lines of "2.parts: ...". An answer may go on over more lines, and # starts a comment. */
export function readAnswerFile(text: string): AnswerFile {
  const answers = new Map<number, Record<string, string>>();
  const strays: string[] = [];
  let student: string | undefined;
  let extend: ((more: string) => void) | undefined;
  for (const [i, whole] of text.split("\n").entries()) {
    const line = whole.replace(/#.*/, "").trim();
    const [, number, name, value] = /^(?:(\d+)\s*\.\s*)?([a-z]+)\s*:(.*)$/i.exec(line) ?? [];
    if (number === undefined && name?.toLowerCase() === "student")
      [student, extend] = [value.trim(), undefined];
    else if (number !== undefined) {
      const [fields, field] = [answers.get(Number(number)) ?? Object.create(null), name.toLowerCase()];
      answers.set(Number(number), fields);
      extend = (more) => {
        fields[field] = `${fields[field] ?? ""} ${more}`.trim();
      };
      extend(value);
    } else if (extend && line !== "") extend(line);
    else if (line !== "") strays.push(`line ${i + 1} is no part of an answer: ${quote(line)}`);
    else if (whole.includes("#")) extend = undefined;
  }
  if (answers.size === 0)
    throw new InputError("", 'expected lines such as "1.numbers: 3 1 2", as in the answer file of the sheet');
  return { student, answers, strays };
}
