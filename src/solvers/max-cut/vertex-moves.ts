import type { Budget } from "../../core/budget.js";
import { GaveUp } from "../../core/errors.js";
import { sum } from "../../core/exact.js";
import { type MaxCutInstance, wholeWeights } from "../../problems/max-cut.js";
import type { Method } from "../method.js";
import { xorshift } from "../xorshift.js";
import { type Links, linksOf, splitBy } from "./links.js";

const MOVES_PER_VERTEX = 50;
/** Each move looks at every vertex, so a large graph gets fewer moves. */
const MOST_LOOKS = 20_000_000;
/** A vertex that has moved rests for up to this many moves, and never for over half the count of vertices. */
const LONGEST_REST = 60;

/** Tabu search: moves the vertex that gains most, or loses least, among those that have not just moved. */
function goodCut(links: Links, budget: Budget): { sides: Uint8Array; weight: bigint } {
  const count = links.length;
  const [sides, restsUntil] = [new Uint8Array(count), new Int32Array(count)];
  const gains = links.map((around) => sum(around.map(({ weight }) => weight)));
  let cut = 0n;
  function move(v: number): void {
    budget.tick(1 + links[v].length);
    cut += gains[v];
    gains[v] = -gains[v];
    sides[v] ^= 1;
    for (const { to, weight } of links[v]) gains[to] += sides[to] === sides[v] ? 2n * weight : -2n * weight;
  }

  for (const v of links.keys()) if (gains[v] > 0n) move(v);
  let best = { sides: sides.slice(), weight: cut };
  const below = xorshift();
  const rests = Math.min(LONGEST_REST, count >> 1);
  const moves = count < 2 ? 0 : Math.min(MOVES_PER_VERTEX * count, MOST_LOOKS / count);
  for (let turn = 0; turn < moves; turn++) {
    budget.tick(count >> 2);
    let chosen = -1;
    for (let v = 0; v < count; v++)
      if (restsUntil[v] <= turn && (chosen < 0 || gains[v] > gains[chosen])) chosen = v;
    move(chosen);
    // Rests of uneven lengths keep the search from going round in a circle.
    restsUntil[chosen] = turn + 2 + below(rests);
    if (cut > best.weight) best = { sides: sides.slice(), weight: cut };
  }
  return best;
}

export const vertexMoves: Method<MaxCutInstance> = {
  name: "vertex-moves",
  summary: "Moves one vertex at a time to the other side, for a short while. It never answers no",
  problems: ["max-cut"],
  why: () => "a short local search often reaches the bound",
  decide(question, budget) {
    const { weights, bound } = wholeWeights(question);
    const { sides, weight } = goodCut(linksOf(question.graph, weights), budget);
    if (weight < bound) throw new GaveUp("it found no cut that reaches the bound");
    return splitBy(question.graph, sides);
  },
};
