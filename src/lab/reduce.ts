import { buildChain, type ChainOptions, stepOf } from "../../reductions/chain.js";
import { checkInstance, type Instance } from "../core/instance.js";

export interface ReduceOptions extends ChainOptions {
  /** Hears of each constant that is outside its proved range. */
  readonly onWarning?: (warning: string) => void;
}

/** Builds the last instance of a chain. Its `origin` holds the source and the steps. */
export function reduce(source: Instance, options: ReduceOptions): Instance {
  checkInstance(source);
  const links = buildChain(source, options);
  for (const warning of links.flatMap((link) => link.warnings)) options.onWarning?.(warning);
  return { ...links[links.length - 1].target, origin: { source, steps: links.map(stepOf) } };
}
