import type { Program } from "../../core/program.js";
import type { Model } from "../../problems/model.js";
import { exportedModel, nameOf } from "../programs/export.js";
import { type Comparison, firstDifference } from "./facts.js";

function* factsOf({ upper, rows }: Program): Generator<string> {
  for (const [v, most] of upper.entries()) yield `0 <= ${nameOf(v)} <= ${most}`;
  for (const { terms, sense, limit } of rows) {
    const products = terms.toSorted(([a], [b]) => a - b).map(([v, c]) => `${c} ${nameOf(v)}`);
    yield `${products.join(" + ")} ${sense} ${limit}`;
  }
}

/** The file must have the variables, the bounds and the rows of the program that is exported for the instance. */
export const asProgram =
  (parse: (text: string) => Program, programOf: (model: Model) => Program): Comparison =>
  (instance, text) =>
    firstDifference(factsOf(programOf(exportedModel(instance))), factsOf(parse(text)));
