import { triplesToAverages } from "../reductions/triples-to-averages.js";
import type { NumberInstance } from "../src/core/instance.js";
import type { NumberWitness } from "../src/core/witness.js";
import { type Family, type Request, refuse } from "./family.js";
import { planted } from "./planted.js";
import { uniform } from "./uniform.js";

export const fitsTriples = ({ size, k }: Pick<Request, "size" | "k">): boolean =>
  BigInt(size) === 4n * (k ?? 0n);

export const fromTriples: Family = {
  name: "triples",
  summary:
    "Theorem 2's image of a three-partition: groups of four, at sizes that uniform numbers cannot be certified at",
  problems: ["subset-average"],
  draw(request, random) {
    if (!fitsTriples(request)) refuse("--size", "this family has four numbers for each of the k groups");
    const { size, most, answer, solve } = request;
    // The reduction raises a number by B + 1, which is twice the largest and 2 more.
    const source = {
      ...request,
      problem: "three-partition",
      size: (3 * size) / 4,
      most: (most - 2n) / 3n,
      k: undefined,
    } as const;
    const drawn = (answer === "yes" ? planted : uniform).draw(source, random);
    const image = triplesToAverages.build(drawn.instance, {}) as NumberInstance;
    const order = random.shuffled([...image.numbers.keys()]);
    const instance = { ...image, numbers: order.map((old) => image.numbers[old]) };
    if (drawn.answer !== "yes" || !drawn.witness) return answer ? solve(instance) : { instance };
    const places = new Map(order.map((old, position) => [old, position]));
    const { parts } = triplesToAverages.lift(drawn.instance, drawn.witness, {}) as NumberWitness;
    return {
      ...drawn,
      instance,
      witness: { parts: parts.map((part) => part.map((old) => places.get(old) as number)) },
    };
  },
};
