import type { NumberInstance } from "../src/core/instance.js";
import { numberProblems } from "../src/core/problems.js";
import type { Random } from "../src/core/random.js";
import { type Family, firstOf, refuse } from "./family.js";
import { plant } from "./planted.js";
import { everyNumberFits } from "./triples.js";
import { checkReachable, isUndivided } from "./uniform.js";

/** Moves one unit from one number to another, if there are two and the first can spare it. */
export function nudged(instance: NumberInstance, random: Random): NumberInstance {
  const { numbers } = instance;
  const [from, to] = [random.index(numbers.length), random.index(numbers.length)];
  if (from === to || numbers[from] === 1n) return instance;
  return { ...instance, numbers: numbers.with(from, numbers[from] - 1n).with(to, numbers[to] + 1n) };
}

export const nearMiss: Family = {
  name: "near-miss",
  summary: "A YES and a NO for each seed, which differ by a unit in two numbers",
  problems: numberProblems,
  paired: true,
  draw(request, random) {
    const { problem, size, most, answer, solve } = request;
    checkReachable({ ...request, answer: "no" });
    const isFair = (instance: NumberInstance) =>
      instance.numbers.every((x) => x <= most) &&
      !isUndivided(instance) &&
      (problem !== "three-partition" ||
        (instance.numbers.every((x) => 2n * x > most) && everyNumberFits(instance.numbers)));
    let solves = 0;
    const pair = firstOf(Math.ceil(3000 / size), () => {
      const yes = plant(request, random);
      return firstOf(size < 40 ? 20 : 4, () => {
        const near = nudged(yes.instance, random);
        const no = near !== yes.instance && isFair(near) && solves++ < 200 && solve(near);
        return no && no.answer === "no" ? { yes, no } : undefined;
      });
    });
    if (!pair)
      refuse(
        "--bits",
        `no near miss was found among ${size} numbers up to ${most}; try the default --bits, or another --size`,
      );
    return pair[answer ?? (random.index(2) ? "yes" : "no")];
  },
};
