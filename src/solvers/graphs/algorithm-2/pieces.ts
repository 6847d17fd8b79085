import type { Budget } from "../../../core/budget.js";
import { type Forest, forestOf } from "../../../core/forest.js";
import { range } from "../../../core/lists.js";
import type { Network } from "../../../core/network.js";

/** A component of the tree less some edges. In preorder, it lies within `top` up to `end`. */
export interface Piece {
  readonly top: number;
  readonly end: number;
  /** The piece across the edge above `top`. */
  readonly above?: Piece;
  cut: bigint;
  weight: bigint;
}

/** A forest in preorder, with its other components hung from the first vertex by edges of weight 0. */
export interface Preorder {
  readonly vertices: readonly number[];
  /** For each place: where its subtree ends, and the weight of the edge above it. */
  readonly ends: readonly number[];
  readonly edges: readonly bigint[];
  /** The total weight of the vertices before each place. */
  readonly before: readonly bigint[];
}

export function preorderOf(network: Network): Preorder {
  const forest = forestOf(network) as Forest;
  const count = forest.order.length;
  const parentOf = (at: number) => Math.max(forest.parents[at], 0);
  const sizes = Array<number>(count).fill(1);
  for (let at = count - 1; at > 0; at--) sizes[parentOf(at)] += sizes[at];
  const vertices = Array<number>(count).fill(forest.order[0]);
  const ends = Array<number>(count).fill(count);
  const edges = Array<bigint>(count).fill(0n);
  const nextFree = [1];
  for (let at = 1; at < count; at++) {
    const place = nextFree[parentOf(at)];
    nextFree[parentOf(at)] += sizes[at];
    nextFree[at] = place + 1;
    vertices[place] = forest.order[at];
    ends[place] = place + sizes[at];
    edges[place] = network.edgeWeights[forest.edges[at]] ?? 0n;
  }
  const before = [0n];
  for (const v of vertices) before.push(before[before.length - 1] + network.weights[v]);
  return { vertices, ends, edges, before };
}

/**
 * Shows `visit` the pieces for each way to remove from `fewest` to `most` edges, until it returns true.
 * Edges go in preorder, so a new piece is a whole subtree, and prefix sums give its weight at once.
 */
export function forEachEdgeSet(
  { ends, edges, before }: Preorder,
  [fewest, most]: readonly [number, number],
  budget: Budget,
  visit: (pieces: readonly Piece[]) => boolean,
): void {
  const pieces: Piece[] = [{ top: 0, end: ends.length, cut: 0n, weight: before[ends.length] }];
  function extend(): boolean {
    budget.tick(pieces.length);
    if (pieces.length > fewest && visit(pieces)) return true;
    if (pieces.length > most) return false;
    let above = pieces[pieces.length - 1];
    for (let top = above.top + 1; top < ends.length - Math.max(0, fewest - pieces.length); top++) {
      while (above.end <= top) above = above.above as Piece;
      const { cut, weight } = above;
      const piece = { top, end: ends[top], above, cut: edges[top], weight: before[ends[top]] - before[top] };
      above.cut += piece.cut;
      above.weight -= piece.weight;
      pieces.push(piece);
      if (extend()) return true;
      pieces.pop();
      above.cut = cut;
      above.weight = weight;
    }
    return false;
  }
  extend();
}

/** The vertices of some of the pieces. */
export function verticesIn(
  { vertices }: Preorder,
  pieces: readonly Piece[],
  chosen: readonly Piece[],
): number[] {
  const inside = new Uint8Array(vertices.length);
  for (const piece of pieces) inside.fill(Number(chosen.includes(piece)), piece.top, piece.end);
  return range(vertices.length).flatMap((place) => (inside[place] ? vertices[place] : []));
}
