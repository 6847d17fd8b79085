import type { Verdict } from "../method.js";

/** The YES with these bins, sorted, and without the empty ones. */
export const packedIn = (bins: readonly (readonly number[])[]): Verdict => ({
  answer: "yes",
  solution: bins
    .filter((bin) => bin.length > 0)
    .map((bin) => bin.toSorted((a, b) => a - b))
    .sort((a, b) => a[0] - b[0]),
});
