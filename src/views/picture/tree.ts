import { hierarchy, tree } from "d3-hierarchy";
import { groupBy } from "../../core/lists.js";
import { fanOf, type Network, piecesOf, verticesOf } from "../../core/network.js";
import type { Looks } from "./parts.js";
import { type Box, GAP, roomFor, type Scene, type Wire, widest } from "./scene.js";

/** A vertex, with the edge that leads to it. */
interface Reached {
  readonly v: number;
  readonly edge: number;
}

function childrenOf({ wiring: { first, arcs, ends } }: Network, { v, edge }: Reached): Reached[] {
  return [...arcs.subarray(first[v], first[v + 1])]
    .map((arc) => ({ v: ends[arc], edge: arc >> 1 }))
    .filter((next) => next.edge !== edge);
}

/** In breadth-first order. */
function under(network: Network, tops: readonly Reached[]): Reached[] {
  const all = [...tops];
  for (const reached of all) for (const child of childrenOf(network, reached)) all.push(child);
  return all;
}

/** The middle of a longest path, so that the picture is as narrow as it can be. */
function centreOf(network: Network, piece: readonly number[]): number {
  const order = under(network, [{ v: piece[piece.length - 1], edge: -1 }]);
  const edges = new Map(order.map(({ v, edge }) => [v, edge]));
  const path = [order[order.length - 1].v];
  for (const v of path) {
    const edge = edges.get(v) ?? -1;
    if (edge >= 0) path.push(network.wiring.ends[2 * edge] + network.wiring.ends[2 * edge + 1] - v);
  }
  const rank = (v: number) => (network.copies[v] > 1n ? 0 : fanOf(network, v));
  const [a, b] = [path[(path.length - 1) >> 1], path[path.length >> 1]];
  return rank(a) > rank(b) || (rank(a) === rank(b) && a < b) ? a : b;
}

interface Branch {
  readonly box?: Box;
  readonly children: Branch[];
  readonly depth: number;
  /** What hangs from it and is not yet placed. */
  readonly next: readonly Reached[];
}

/** Three or more leaves that look alike share a box. */
function bundles(looks: Looks, next: readonly Reached[]): Reached[][] {
  const { network } = looks;
  const isLeaf = ({ v, edge }: Reached) => fanOf(network, v) === (edge < 0 ? 0 : 1);
  const alike = groupBy(next, (one) =>
    isLeaf(one) ? `${network.edgeWeights[one.edge]} ${looks.likeness(one.v)}` : one.v,
  );
  return alike
    .flatMap((group) => (group.length >= 3 ? [group] : group.map((one) => [one])))
    .sort(([a], [b]) => a.v - b.v);
}

/** Grows the picture level by level. What finds no row, or lies too deep, is counted in one box. */
function prune(looks: Looks, rows: number): { top: Branch; wires: (Wire & { depth: number })[] } {
  const { network } = looks;
  const roots = piecesOf(network, verticesOf(network)).map((piece) => ({
    v: centreOf(network, piece),
    edge: -1,
  }));
  const queue: Branch[] = [{ children: [], depth: -1, next: roots }];
  const wires: (Wire & { depth: number })[] = [];
  let spare = rows - 1;
  for (const { box: from, children, depth: above, next } of queue) {
    const [groups, depth] = [bundles(looks, next), above + 1];
    const room = depth > Math.max(5, rows / 4) ? 0 : groups.length <= spare + 1 ? groups.length : spare;
    for (const group of groups.slice(0, room)) {
      const box = looks.box(group.map(({ v }) => v));
      const branch = { box, children: [], depth, next: childrenOf(network, group[0]) };
      children.push(branch);
      queue.push(branch);
      if (from) wires.push({ ...looks.wire(group[0].edge, from, box), depth });
    }
    if (room < groups.length) {
      const box = looks.more(under(network, groups.slice(room).flat()).map(({ v }) => v));
      children.push({ box, children: [], depth, next: [] });
      if (from) wires.push({ from, to: box, depth });
    }
    spare -= Math.max(0, children.length - 1);
  }
  return { top: queue[0], wires };
}

const BEND = 34;

/** A forest from left to right, which gives each label a row of its own. */
export function treeScene(looks: Looks, rows: number): Scene {
  const { top, wires } = prune(looks, rows);
  const apart = (a: Branch, b: Branch) => ((a.box?.height ?? 0) + (b.box?.height ?? 0)) / 2 + GAP;
  const layout = tree<Branch>()
    .nodeSize([1, 1])
    .separation((a, b) => apart(a.data, b.data));
  const nodes = layout(hierarchy(top)).descendants().slice(1);
  const rooms: number[] = [];
  let x = 0;
  for (const [depth, level] of groupBy(nodes, (node) => node.depth).entries()) {
    const boxes = level.map(({ data }) => data.box as Box);
    const width = widest(boxes);
    rooms[depth] = roomFor(wires.filter((wire) => wire.depth === depth));
    x += BEND + rooms[depth];
    // One width for a level keeps the wires from running under a neighbour.
    for (const [i, box] of boxes.entries()) Object.assign(box, { width, x: x + width / 2, y: level[i].x });
    x += width;
  }
  return {
    boxes: nodes.map(({ data }) => data.box as Box),
    wires: wires.map((wire) => ({ ...wire, level: rooms[wire.depth] })),
    keys: looks.keys,
  };
}
