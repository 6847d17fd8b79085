import { max } from "../../src/core/exact.js";
import type { Valued } from "../../src/core/kinds/valued.js";
import { range } from "../../src/core/lists.js";
import { numbersSampler } from "./numbers.js";
import { multisets, type Sampler, stepsDown } from "./sampler.js";

export const valuedSampler: Sampler<Valued> = {
  usual: () => ({ size: 2, most: 3n }),
  *all(size, most) {
    // A pair of a number and a value is written as one number with two digits.
    for (const pairs of multisets(size, most * most - 1n, 0n))
      yield {
        numbers: pairs.map((pair) => pair / most + 1n),
        values: pairs.map((pair) => (pair % most) + 1n),
      };
  },
  few(reach, random, problem) {
    const { numbers } = numbersSampler.few(reach, random, problem);
    return { numbers, values: numbers.map(() => random.between(1n, numbers.reduce(max))) };
  },
  nudged: (data, loosen, random, problem) => ({
    ...data,
    ...numbersSampler.nudged(data, loosen, random, problem),
  }),
  *smaller(instance) {
    const { numbers, values } = instance;
    for (const i of numbers.keys())
      yield { ...instance, numbers: numbers.toSpliced(i, 1), values: values.toSpliced(i, 1) };
    for (const field of ["numbers", "values"] as const)
      for (const [i, x] of instance[field].entries())
        for (const step of stepsDown(x - 1n))
          yield { ...instance, [field]: instance[field].with(i, x - step) };
  },
  uniform(size, most, random) {
    const [numbers, values] = [0, 1].map(() => range(size).map(() => random.between(1n, most)));
    return { numbers, values };
  },
  amounts: ({ numbers }) => numbers,
};
