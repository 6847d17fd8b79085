import { InputError, quote } from "../../core/errors.js";
import { lineAt } from "../guards.js";

/** Steps through a text, for the parsers of what gadgetry writes. Every pattern must have the sticky flag. */
export class Scanner {
  readonly #text: string;
  readonly #space = /[ \t\r\n]*/y;
  #at = 0;

  constructor(text: string, comments: RegExp) {
    this.#text = text.replace(comments, "");
  }

  #match(pattern: RegExp): string[] | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match?.slice(1);
  }

  /** Passes the pattern if it comes next, after any space, and gives what it captures. */
  take(pattern: RegExp): string[] | undefined {
    this.#match(this.#space);
    return this.#match(pattern);
  }

  /** Passes the pattern for as long as it comes next. */
  *each(pattern: RegExp): Generator<string[]> {
    for (let captures = this.take(pattern); captures; captures = this.take(pattern)) yield captures;
  }

  expect(pattern: RegExp, what: string): string[] {
    return this.take(pattern) ?? this.refuse(what);
  }

  /** Passes the name of this variable, which is counted from 0. */
  expectVariable(variable: number): void {
    if (this.take(/x([1-9]\d*)\b/y)?.[0] !== `${variable + 1}`) this.refuse(`x${variable + 1}`);
  }

  expectEnd(): void {
    this.expect(/$/y, "the end");
  }

  refuse(what: string): never {
    const [next] = this.#text.slice(this.#at, this.#at + 100).split("\n");
    throw new InputError(lineAt(this.#text, this.#at), `expected ${what} at ${quote(next)}`);
  }
}
