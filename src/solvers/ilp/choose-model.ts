import { GaveUp } from "../../core/errors.js";
import type { Part } from "../../core/parts.js";
import { isMean } from "../../core/problems.js";
import { type GraphQuestion, isGraphQuestion, type Question } from "../../core/question.js";
import { foldTwins, unfoldParts } from "../twins.js";
import type { Model } from "./model.js";
import { assignmentModel, triplesModel } from "./number-models.js";
import { fewCandidates, packingModel } from "./packing-model.js";
import { slotsModel } from "./slots-model.js";

/** Set packing compares each ratio with the bound before GLPK sees it, so it is preferred while it is small. */
function graphModel(question: GraphQuestion): Model {
  if (!isMean(question.problem))
    return fewCandidates(question, 20_000) ? packingModel(question) : slotsModel(question);
  if (!fewCandidates(question, 1_000_000)) throw new GaveUp("over a million vertex sets could be parts");
  return packingModel(question);
}

/** Throws GaveUp when the model would be too large. */
export function modelOf(question: Question): Model {
  if (!isGraphQuestion(question)) {
    return question.problem === "three-partition" ? triplesModel(question) : assignmentModel(question);
  }
  const { folded, classes } = foldTwins(question.network);
  const model = graphModel({ ...question, network: folded });
  return {
    ...model,
    decode: (values) => unfoldParts(question.network, classes, model.decode(values) as Part<number>[]),
  };
}
