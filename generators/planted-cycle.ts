import { range } from "../src/core/lists.js";
import { witnessAt } from "../src/problems/vertex-sets.js";
import { refuse } from "./family.js";
import { graphWith } from "./planted-graphs.js";
import { planting } from "./planting.js";

/** A hidden cycle, and about two more edges at each vertex. A denser graph has cycles to spare. */
export const plantedCycle = planting(["hamiltonian-cycle"], ({ size }, random) => {
  if (size < 3) refuse("--size", "a cycle needs 3 or more vertices");
  const places = random.shuffled(range(size));
  const isStep = (a: number, b: number) => [1, size - 1].includes(Math.abs(places[a] - places[b]));
  const graph = graphWith(size, (a, b) => BigInt(isStep(a, b) || random.index(size) < 2));
  return [{ graph }, witnessAt(graph, [range(size).sort((a, b) => places[a] - places[b])])];
});
