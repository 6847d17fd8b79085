import type { NumberInstance } from "../core/instance.js";
import type { NumberWitness } from "../core/witness.js";
import { defineProblem } from "./define.js";
import { splitInto } from "./splits/split.js";

export const partition = defineProblem<NumberInstance, NumberWitness>({
  name: "partition",
  question: "Do the numbers split into two sets of equal sum?",
  ...splitInto({ count: () => 2, balances: "sum" }),
});
