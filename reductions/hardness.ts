import { isGraphInstance } from "../src/core/instance.js";
import { isMean } from "../src/core/problems.js";
import { definitionOf } from "../src/problems/catalogue.js";
import type { Link } from "./chain.js";

/** Where a chain keeps the answer, yet is too large to be a proof of hardness. */
export function hardnessNotes(links: readonly Link[]): string[] {
  const steps = links.filter(({ reduction }) => !reduction.own && reduction.name.startsWith("unit-"));
  if (steps.length === 0) return [];
  const [{ source }] = links;
  const notes: string[] = [];
  // Past a problem that is only weakly hard, the numbers may be exponential.
  const weak = links
    .map((link) => link.source)
    .find((stage) => !isGraphInstance(stage) && !definitionOf(stage).stronglyHard);
  if (weak || isGraphInstance(source)) {
    const consequence =
      !weak || definitionOf(weak).own
        ? "it proves no hardness unless the weights are polynomially bounded"
        : `this chain proves no hardness, as ${weak.problem} is only weakly NP-hard`;
    notes.push(
      `unitarization is pseudo-polynomial: its size follows the values of the weights, so ${consequence}`,
    );
  }
  const edgeStep = steps.find(({ reduction }) => reduction.name === "unit-edges")?.source;
  if (edgeStep && isGraphInstance(edgeStep) && isMean(edgeStep.problem)) {
    notes.push("psi for a mean is exponential in k, so unit-edges carries hardness only for fixed k");
  }
  return notes;
}
