import type { Answer, SolveCertificate } from "./evidence.js";

/** Stages are counted from 0, the source, as they stand in the certificate. */
export const stageName = (stages: readonly SolveCertificate[], i: number): string =>
  `stage ${i} (${stages[i].instance.problem})`;

export const chainAnswer = (stages: readonly SolveCertificate[]): Answer =>
  stages.some(({ answer }) => answer === "unknown") ? "unknown" : stages[0].answer;

/** One line for each place where the answer changes along the chain. */
export function mismatches(stages: readonly SolveCertificate[]): string[] {
  const known = [...stages.keys()].filter((i) => stages[i].answer !== "unknown");
  const says = (i: number) => `${stageName(stages, i)} is ${stages[i].answer.toUpperCase()}`;
  return known
    .slice(1)
    .flatMap((i, before) =>
      stages[i].answer === stages[known[before]].answer
        ? []
        : [`mismatch: ${says(known[before])}, but ${says(i)}`],
    );
}
