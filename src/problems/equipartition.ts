import { InputError } from "../core/errors.js";
import type { NumberInstance } from "../core/instance.js";
import type { NumberWitness } from "../core/witness.js";
import { defineProblem } from "./define.js";
import { splitInto } from "./splits/split.js";

export const equipartition = defineProblem<NumberInstance, NumberWitness>({
  name: "equipartition",
  question: "Do 2n numbers split into two sets of n with equal sum?",
  ...splitInto({ count: () => 2, balances: "sum", equalSizes: true }),
  stride: 2,
  fault({ numbers: { length } }): undefined {
    if (length % 2 !== 0)
      throw new InputError("numbers", `equipartition needs an even count of numbers, got ${length}`);
  },
});
