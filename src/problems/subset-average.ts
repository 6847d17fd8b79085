import type { NumberInstance } from "../core/instance.js";
import type { NumberWitness } from "../core/witness.js";
import { defineProblem } from "./define.js";
import { checkParts, numberOfParts } from "./parameters.js";
import { splitInto } from "./splits/split.js";

export const subsetAverage = defineProblem<NumberInstance, NumberWitness>({
  name: "subset-average",
  question: "Do the numbers split into k groups with equal averages?",
  parameters: { k: numberOfParts },
  ...splitInto({ count: ({ k }) => Number(k), balances: "average" }),
  stronglyHard: true,
  fault: ({ numbers, k = 0n }) => checkParts(k, BigInt(numbers.length), "numbers"),
});
