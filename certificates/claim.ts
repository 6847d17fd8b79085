import type { Budget } from "../src/core/budget.js";
import { type GraphInstance, isGraphInstance } from "../src/core/instance.js";
import { below, questionOf, shapeOf } from "../src/core/question.js";
import { costOf, type GraphWitness, witnessFault } from "../src/core/witness.js";
import type { SolveCertificate, Strength } from "./evidence.js";
import { argumentOf, checkArgument } from "./refutation.js";
import { insist } from "./rejection.js";

function checkWitness({ instance, witness }: SolveCertificate): void {
  insist(witness, "the answer is yes, and the witness is missing");
  const fault = witnessFault(instance, witness);
  insist(!fault, `the witness fails: ${fault}`);
}

function checkOptimum(instance: GraphInstance, claim: SolveCertificate, budget: Budget): Strength {
  const { answer, value } = claim;
  insist(answer === "yes" && value, "the instance has no bound, so it needs the answer yes and a value");
  checkWitness(claim);
  const cost = costOf(instance, claim.witness as GraphWitness);
  insist(cost.equals(value), `the witness costs ${cost.toFraction()}, not ${value.toFraction()}`);
  const argument = argumentOf(claim.refutation);
  if (value.n > 0n) return checkArgument(below(shapeOf(instance), value), argument, budget);
  insist(argument.kind === "zero-cost", "an optimum of 0 takes the zero-cost refutation");
  return "short";
}

/**
 * Checks one answer against its own evidence. Returns the strength of the refutation, if there is one.
 * Throws a Rejection when the evidence fails, and GaveUp when the budget runs out.
 */
export function checkClaim(claim: SolveCertificate, budget: Budget): Strength | undefined {
  const { instance, answer, value, witness, refutation } = claim;
  if (answer === "unknown") {
    insist(!value && !witness && !refutation, "the answer is unknown, yet it comes with evidence");
    return undefined;
  }
  if (isGraphInstance(instance) && !instance.bound) return checkOptimum(instance, claim, budget);
  insist(!value, "a value belongs to an instance with no bound");
  if (answer === "yes") {
    checkWitness(claim);
    insist(!refutation, "the answer is yes, yet it comes with a refutation");
    return undefined;
  }
  insist(!witness, "the answer is no, yet it comes with a witness");
  return checkArgument(questionOf(instance), argumentOf(refutation), budget);
}
