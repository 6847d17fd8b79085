import { InputError, quote } from "../src/core/errors.js";
import type { Instance, Step } from "../src/core/instance.js";
import { reductions } from "./catalogue.js";
import type { Constants, Reduction } from "./define.js";
import { planRoute, type RouteOptions } from "./route.js";

export interface ChainOptions extends RouteOptions {
  /** Small proved constants (the default), or the paper's. */
  readonly constants?: "tight" | "paper";
  /** Values for single constants. One below its proved range is allowed, and flagged. */
  readonly set?: Constants;
}

/** A reduction applied to one instance. */
export interface Link {
  readonly reduction: Reduction;
  readonly constants: Constants;
  readonly source: Instance;
  readonly target: Instance;
  /** One line for each constant below its proved range. */
  readonly warnings: readonly string[];
}

export const isProved = (link: Link): boolean => link.warnings.length === 0;

export const stepOf = (link: Link): Step => ({
  reduction: link.reduction.name,
  constants: link.constants,
  proved: isProved(link),
});

const constantNames = (reduction: Reduction) => Object.keys(reduction.constants ?? {});

function apply(reduction: Reduction, source: Instance, mode: "tight" | "paper", given: Constants): Link {
  const constants: Record<string, bigint> = {};
  const warnings: string[] = [];
  for (const [name, constant] of Object.entries(reduction.constants ?? {})) {
    const value = given[name] ?? constant[mode](source, constants);
    if (typeof value !== "bigint" || value < 1n) {
      throw new InputError(reduction.name, `expected a positive integer for ${name}, got ${value}`);
    }
    const least = constant.tight(source, constants);
    if (value < least) {
      warnings.push(
        `${name} = ${value} is outside the proved range of ${reduction.name}, ${name} >= ${least}`,
      );
    }
    constants[name] = value;
  }
  return { reduction, constants, source, target: reduction.build(source, constants), warnings };
}

export function buildChain(source: Instance, options: ChainOptions): Link[] {
  const { constants: mode = "tight", set = {}, pad } = options;
  if (mode !== "tight" && mode !== "paper")
    throw new InputError("--constants", `expected tight or paper, got ${mode}`);
  const route = planRoute(source.problem, options);
  const settable = route.filter(({ name }) => name !== "pad").flatMap(constantNames);
  for (const name of Object.keys(set)) {
    if (!settable.includes(name)) {
      throw new InputError(
        "--set",
        `no constant ${quote(name)} in this chain; it has ${settable.join(", ") || "none"}`,
      );
    }
  }
  const given = pad === undefined ? set : { ...set, k: pad };
  const links: Link[] = [];
  for (const reduction of route) links.push(apply(reduction, links.at(-1)?.target ?? source, mode, given));
  return links;
}

/** Applies a recorded step again. It must name exactly the reduction's constants. */
export function replayStep(source: Instance, step: Step): Link {
  const reduction = reductions.find(({ name, from }) => name === step.reduction && from === source.problem);
  if (!reduction)
    throw new InputError("", `no reduction ${quote(step.reduction)} starts from ${source.problem}`);
  const [wanted, got] = [constantNames(reduction), Object.keys(step.constants)].map((names) =>
    JSON.stringify(names.sort()),
  );
  if (wanted !== got) throw new InputError("", `expected the constants ${wanted}, got ${got}`);
  return apply(reduction, source, "tight", step.constants);
}
