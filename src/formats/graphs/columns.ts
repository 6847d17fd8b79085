import type { Word } from "./words.js";

// A file may list millions of edges, so what is known of them is kept in typed arrays.

/** A list of small integers that grows as it is written to. What is not written is 0. */
export class Integers {
  #values = new Int32Array(64);
  length = 0;

  set(position: number, value: number): void {
    if (position >= this.#values.length) {
      const old = this.#values;
      this.#values = new Int32Array(2 * position);
      this.#values.set(old);
    }
    this.#values[position] = value;
    if (position >= this.length) this.length = position + 1;
  }

  push(value: number): void {
    this.set(this.length, value);
  }

  at(position: number): number {
    return position < this.length ? this.#values[position] : 0;
  }

  all(): Int32Array {
    return this.#values.subarray(0, this.length);
  }
}

const MOST_SHARED = 100_000;

/** One attribute of the vertices or the edges. Each has the code of its text, and code 0 is for none. */
export class Column {
  readonly texts = [""];
  readonly codes = new Integers();
  readonly #known = new Map<Word, number>();

  set(position: number, word: Word): void {
    let code = this.#known.get(word);
    if (code === undefined) {
      const text = `${word}`.trim();
      code = text === "" ? 0 : this.texts.push(text) - 1;
      if (this.#known.size < MOST_SHARED) this.#known.set(word, code);
    }
    this.codes.set(position, code);
  }
}

export type Attributes = Map<string, Column>;

export function setAttribute(attributes: Attributes, name: string, position: number, word: Word): void {
  let column = attributes.get(name);
  if (!column) {
    column = new Column();
    attributes.set(name, column);
  }
  column.set(position, word);
}
