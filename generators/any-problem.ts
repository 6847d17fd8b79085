import type { Instance } from "../src/core/instance.js";
import type { Random } from "../src/core/random.js";
import { isValid } from "../src/problems/check.js";
import type { Definition } from "../src/problems/define.js";
import { type Family, firstOf, refuse } from "./family.js";
import { samplers, withRandomValues } from "./kinds/samplers.js";

/** Of a problem that lists its own instances, this many of one size are drawn from. */
export const MOST_LISTED = 100_000;

export function listed({ instances }: Definition, size: number): Instance[] {
  const found: Instance[] = [];
  for (const instance of instances?.(size) ?? []) if (found.push(instance) === MOST_LISTED) break;
  return found;
}

/** Gives a function that draws from the problem's own list if it has one, and else from its kind. */
function drawerFor(
  problem: Definition,
  size: number,
  most: bigint,
  k: bigint | undefined,
  random: Random,
): () => Instance {
  const sampler = samplers[problem.kind];
  if (problem.instances || !sampler) {
    const all = listed(problem, size);
    if (all.length === 0) refuse("--size", `${problem.name} lists no instance of size ${size}`);
    return () => all[random.index(all.length)];
  }
  const complete = (data: object) => ({
    ...withRandomValues(problem, data, random),
    ...(k !== undefined && { k }),
  });
  return () => complete(sampler.uniform(size, most, random, problem, (data) => isValid(complete(data))));
}

export const anyUniform: Family = {
  name: "uniform",
  summary: "Random data and parameters, drawn again until a solver gives the answer that is asked for",
  problems: ({ own, groups, optimises, kind, instances }) =>
    own ? kind !== "json" || instances !== undefined : !groups && !optimises,
  draw({ definition, size, most, k, answer, solve }, random) {
    const draw = drawerFor(definition, size, most, k, random);
    const drawn = firstOf(300, () => {
      const instance = draw();
      if (!isValid(instance)) return undefined;
      const claim = answer ? solve(instance) : { instance, answer };
      return claim.answer === answer ? claim : undefined;
    });
    return (
      drawn ??
      refuse(
        "--size",
        `300 draws of size ${size} gave no ${answer?.toUpperCase() ?? "valid instance"}; try another size`,
      )
    );
  },
};
