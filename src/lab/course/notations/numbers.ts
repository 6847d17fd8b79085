import { InputError } from "../../../core/errors.js";
import { ascending, parseInteger } from "../../../core/exact.js";
import { range } from "../../../core/lists.js";
import type { NumberWitness } from "../../../core/witness.js";
import { type Notation, setsIn, unbracketed, wordsIn } from "./handwriting.js";

const MAX_REPEATS = 1000n;

export const numbersNotation: Notation<{ readonly numbers: readonly bigint[] }, NumberWitness> = {
  witnessField: "groups",
  spell: ({ numbers }) => ({ numbers: numbers.join(" ") }),
  read: (written) => ({
    numbers: wordsIn(unbracketed("numbers", written("numbers"))).map((word) => parseInteger(word, "numbers")),
  }),
  spellWitness: ({ numbers }, { parts }) =>
    parts.map((part) => `{${part.map((i) => numbers[i]).join(" ")}}`).join(" "),
  /** A number stands for any position that holds it and is still free. */
  readWitness({ numbers }, written) {
    const free: (bigint | undefined)[] = [...numbers];
    function place(word: string): number {
      const position = free.indexOf(parseInteger(word, "groups"));
      if (position < 0) throw new InputError("groups", `${word} is used more often than the instance has it`);
      free[position] = undefined;
      return position;
    }
    return {
      parts: setsIn("groups", written).flatMap(({ inside, count }) =>
        range(Number(count < MAX_REPEATS ? count : MAX_REPEATS)).map(() => wordsIn(inside).map(place)),
      ),
    };
  },
  difference(given, wanted) {
    const [ours, theirs] = [given, wanted].map(({ numbers }) => numbers.toSorted(ascending).join(" "));
    if (ours === theirs) return undefined;
    return given.numbers.length === wanted.numbers.length
      ? "the count of numbers is right, but their values are not"
      : `it has ${given.numbers.length} numbers, and the target has ${wanted.numbers.length}`;
  },
};
