import { abs, max, min, sum } from "../../src/core/exact.js";
import { range } from "../../src/core/lists.js";
import { choices, magnitudeFor, multisets, type Sampler, sizeFor, stepsDown } from "./sampler.js";

export const numbersSampler: Sampler<{ readonly numbers: readonly bigint[] }> = {
  usual: ({ stride = 1 }) => ({ size: Math.max(4, 2 * stride), most: 5n }),
  *all(size, most) {
    for (const numbers of multisets(size, most)) yield { numbers };
  },
  few(reach, random, { stride = 1 }) {
    const size = stride * sizeFor(reach, stride === 1 ? 3 : 2, Math.max(2, Math.floor(9 / stride)), random);
    const most = magnitudeFor(reach, random);
    const numbers = range(size).map(() => random.between(1n, most));
    // Large numbers never balance by chance, so at times the first makes up a difference between the others.
    const difference = abs(sum(numbers.slice(1).map((x) => x * BigInt(random.index(3) - 1))));
    return { numbers: random.index(2) ? numbers : random.shuffled(numbers.with(0, max(1n, difference))) };
  },
  nudged({ numbers }, _, random) {
    const at = random.index(numbers.length);
    return { numbers: numbers.with(at, max(1n, numbers[at] + BigInt(2 * random.index(2) - 1))) };
  },
  /** Fewer numbers, two merged, all lowered, and two lowered alike. A k counts groups, and may fall with the numbers. */
  *smaller(instance, { stride = 1 }) {
    const { numbers, k } = instance;
    const count = numbers.length;
    const without = (dropped: number[], list = numbers) => list.filter((_, i) => !dropped.includes(i));
    for (const size of new Set([stride, 2, 3])) {
      for (const dropped of choices(count, size)) {
        yield { ...instance, numbers: without(dropped) };
        if (k) yield { ...instance, numbers: without(dropped), k: k - 1n };
      }
    }
    for (const [a, b] of choices(count, 2))
      yield { ...instance, numbers: without([b], numbers.with(a, numbers[a] + numbers[b])) };
    if (k) yield { ...instance, k: k - 1n };
    if (numbers.some((x) => x > 1n)) yield { ...instance, numbers: numbers.map((x) => (x + 1n) / 2n) };
    for (const lowered of [range(count), ...choices(count, 2), ...choices(count, 1)])
      for (const step of stepsDown(lowered.map((i) => numbers[i]).reduce(min) - 1n))
        yield { ...instance, numbers: numbers.map((x, i) => (lowered.includes(i) ? x - step : x)) };
  },
  uniform: (size, most, random) => ({ numbers: range(size).map(() => random.between(1n, most)) }),
  amounts: ({ numbers }) => numbers,
};
