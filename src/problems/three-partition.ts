import { InputError } from "../core/errors.js";
import type { NumberInstance } from "../core/instance.js";
import type { NumberWitness } from "../core/witness.js";
import { defineProblem } from "./define.js";
import { triplesModel } from "./splits/models.js";
import { splitInto } from "./splits/split.js";

export const threePartition = defineProblem<NumberInstance, NumberWitness>({
  name: "three-partition",
  aliases: ["3-partition", "3partition"],
  question: "Do 3m numbers split into m triples of equal sum?",
  ...splitInto({
    count: ({ numbers }: NumberInstance) => numbers.length / 3,
    balances: "sum",
    equalSizes: true,
  }),
  stride: 3,
  stronglyHard: true,
  fault({ numbers: { length } }): undefined {
    if (length % 3 !== 0)
      throw new InputError("numbers", `three-partition needs a count divisible by 3, got ${length}`);
  },
  model: triplesModel,
});
