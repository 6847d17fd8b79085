import type { Instance } from "../src/core/instance.js";
import type { Random } from "../src/core/random.js";
import type { Witness } from "../src/core/witness.js";
import { type Family, type Request, refuse } from "./family.js";

/** The family `planted` of some textbook problems. `plant` gives the data with the parameters, and their solution. */
export const planting = (
  problems: readonly string[],
  plant: (request: Request, random: Random) => [fields: object, witness: Witness],
): Family => ({
  name: "planted",
  summary: "YES at any size: a solution is drawn first, and shuffled",
  problems,
  draw(request, random) {
    if (request.answer === "no") refuse("--answer", "a planted instance is a YES");
    const [fields, witness] = plant(request, random);
    const instance: Instance = { problem: request.problem, ...fields };
    return { instance, answer: "yes", method: "planted", witness };
  },
});
