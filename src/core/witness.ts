import { type Graph, positionsOf } from "./graph.js";
import { type Part, renameParts } from "./parts.js";

/** Each part lists zero-based positions in `numbers`. For a formula, the one part lists the true variables. */
export interface NumberWitness {
  readonly parts: readonly (readonly number[])[];
}

export interface GraphWitness {
  readonly parts: readonly Part[];
}

/** For a problem on plain JSON, the one part is whatever that problem takes for a witness. */
export type Witness = NumberWitness | GraphWitness;

/** The parts with positions for ids, and -1 for an id that the graph lacks. */
export function byPosition(graph: Graph, parts: readonly Part[]): Part<number>[] {
  const positions = positionsOf(graph);
  return renameParts(parts, (id) => positions.get(id) ?? -1);
}
