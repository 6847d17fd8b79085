import { InputError } from "../src/core/errors.js";
import type { Constants, Proposal } from "./define.js";

export interface ConstantOptions {
  /** Small proved constants (the default), or the paper's. */
  readonly constants?: "tight" | "paper";
  /** Values for single constants. One below its proved range is allowed, and flagged. */
  readonly set?: Constants;
}

export const constantNames = (reduction: Pick<Proposal, "constants">): string[] =>
  Object.keys(reduction.constants ?? {});

/** The constants for one source, and a warning for each that is below its proved range. */
export function constantsFor(
  reduction: Pick<Proposal, "name" | "constants">,
  source: unknown,
  { constants: mode = "tight", set = {} }: ConstantOptions,
): { constants: Constants; warnings: string[] } {
  const constants: Record<string, bigint> = {};
  const warnings: string[] = [];
  for (const [name, constant] of Object.entries(reduction.constants ?? {})) {
    const least = constant.tight(source, constants);
    const value = set[name] ?? (mode === "paper" ? constant.paper?.(source, constants) : least) ?? least;
    if (typeof value !== "bigint" || value < 1n) {
      throw new InputError(reduction.name, `expected a positive integer for ${name}, got ${value}`);
    }
    if (value < least) {
      warnings.push(
        `${name} = ${value} is outside the proved range of ${reduction.name}, ${name} >= ${least}`,
      );
    }
    constants[name] = value;
  }
  return { constants, warnings };
}
