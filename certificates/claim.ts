import type { Budget } from "../src/core/budget.js";
import { type GraphInstance, isGraphInstance } from "../src/core/instance.js";
import { atMost, below, questionOf, shapeOf } from "../src/core/question.js";
import type { GraphWitness } from "../src/core/witness.js";
import { costOf, witnessFault } from "../src/problems/check.js";
import type { SolveCertificate, Strength } from "./evidence.js";
import { argumentOf, checkArgument } from "./refutation.js";
import { insist } from "./rejection.js";

function checkWitness({ instance, witness }: SolveCertificate): void {
  insist(witness, "the witness is missing");
  const fault = witnessFault(instance, witness);
  insist(!fault, `the witness fails: ${fault}`);
}

/** The witness has the stated cost, and the refutation rules out all that is lower, or all up to the lower bound. */
function checkBounds(instance: GraphInstance, claim: SolveCertificate, budget: Budget): Strength {
  const { answer, value, cost = value, lowerBound } = claim;
  insist(
    value ? answer === "yes" && !claim.cost && !lowerBound : answer !== "no" && lowerBound,
    "the instance has no bound, so it needs the answer yes with a value, or a cost with a lower bound",
  );
  checkWitness(claim);
  const actual = costOf(instance, claim.witness as GraphWitness);
  insist(cost?.equals(actual), `the witness costs ${actual.toFraction()}, not ${cost?.toFraction()}`);
  const argument = argumentOf(claim.refutation);
  if ((lowerBound ?? actual).compare(0) <= 0) {
    insist(argument.kind === "zero-cost", "a lower bound of 0 takes the zero-cost refutation");
    return "short";
  }
  const shape = shapeOf(instance);
  return checkArgument(lowerBound ? atMost(shape, lowerBound) : below(shape, actual), argument, budget);
}

/**
 * Checks one answer against its own evidence. Returns the strength of the refutation, if there is one.
 * Throws a Rejection when the evidence fails, and GaveUp when the budget runs out.
 */
export function checkClaim(claim: SolveCertificate, budget: Budget): Strength | undefined {
  const { instance, answer, witness, refutation } = claim;
  const figure = claim.value ?? claim.cost ?? claim.lowerBound;
  if (answer === "unknown" && !figure) {
    insist(!witness && !refutation, "the answer is unknown, yet it comes with evidence");
    return undefined;
  }
  if (isGraphInstance(instance) && !instance.bound) return checkBounds(instance, claim, budget);
  insist(!figure, "a value, a cost or a lower bound belongs to an instance with no bound");
  if (answer === "yes") {
    checkWitness(claim);
    insist(!refutation, "the answer is yes, yet it comes with a refutation");
    return undefined;
  }
  insist(!witness, "the answer is no, yet it comes with a witness");
  return checkArgument(questionOf(instance), argumentOf(refutation), budget);
}
