import { isGraphInstance } from "../src/core/instance.js";
import { isMean, type Problem } from "../src/core/problems.js";
import type { Link } from "./chain.js";

/** NP-hard even when the numbers are written in unary. */
const stronglyHard: readonly Problem[] = ["three-partition", "subset-average"];

/** Where a chain keeps the answer, yet is too large to be a proof of hardness. */
export function hardnessNotes(links: readonly Link[]): string[] {
  const steps = links.filter(({ reduction }) => reduction.name.startsWith("unit-"));
  if (steps.length === 0) return [];
  const [{ source }] = links;
  const notes: string[] = [];
  if (!stronglyHard.includes(source.problem)) {
    const consequence = isGraphInstance(source)
      ? "it proves no hardness unless the weights are polynomially bounded"
      : `this chain proves no hardness, as ${source.problem} is only weakly NP-hard`;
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
