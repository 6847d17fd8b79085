import { InputError } from "../core/errors.js";
import type { FormulaInstance } from "../core/instance.js";
import { defineProblem } from "./define.js";
import { sat } from "./sat.js";

export const threeSat = defineProblem({
  ...sat,
  name: "3-sat",
  aliases: ["3sat", "three-sat"],
  question: "Does some assignment make a literal of every clause true? A clause has at most three literals.",
  fault({ clauses }: FormulaInstance): undefined {
    const long = clauses.findIndex((clause) => clause.length > 3);
    if (long >= 0)
      throw new InputError(
        `clauses[${long}]`,
        `expected at most 3 literals, got ${clauses[long].length}; sat takes any number`,
      );
  },
});
