import { buildChain, type ChainOptions, stepOf } from "../../reductions/chain.js";
import { hardnessNotes } from "../../reductions/hardness.js";
import { tieNotes } from "../../reductions/route.js";
import type { Instance } from "../core/instance.js";
import { checkInstance } from "../problems/check.js";

export interface ReduceOptions extends ChainOptions {
  /** Hears of each constant that is outside its proved range. */
  readonly onWarning?: (warning: string) => void;
  /** Hears where the chain keeps the answer but proves no hardness, and where another chain is as short. */
  readonly onNote?: (note: string) => void;
}

/** Builds the last instance of a chain. Its `origin` holds the source and the steps. */
export function reduce(source: Instance, options: ReduceOptions): Instance {
  checkInstance(source);
  const links = buildChain(source, options);
  for (const warning of links.flatMap((link) => link.warnings)) options.onWarning?.(warning);
  for (const note of [...tieNotes(source.problem, options), ...hardnessNotes(links)]) options.onNote?.(note);
  return { ...links[links.length - 1].target, origin: { source, steps: links.map(stepOf) } };
}
