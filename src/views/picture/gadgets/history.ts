import type { Instance, Step } from "../../../core/instance.js";

/** The steps that are said to have led to an instance, each with its source where that is stored. The first has one. */
export type History = readonly { readonly step: Step; readonly source?: Instance }[];

export const historyOf = ({ origin }: Partial<Instance>): History =>
  origin
    ? [
        ...historyOf(origin.source),
        ...origin.steps.map((step, i) => ({ step, source: i === 0 ? origin.source : undefined })),
      ]
    : [];

export const historyOfStage = (
  stages: readonly { readonly instance: Instance }[],
  steps: readonly Step[],
  stage: number,
): History => [
  ...historyOf(stages[0].instance),
  ...steps.slice(0, stage).map((step, i) => ({ step, source: stages[i].instance })),
];
