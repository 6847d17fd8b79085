import { fanOf, type Network, verticesOf } from "../../core/network.js";
import type { Looks } from "./parts.js";
import { roomFor, type Scene, stack, type Wire, widest } from "./scene.js";

/** The two vertices that every other vertex with an edge lies between, if there are such. */
export function hubsOf(network: Network): number[] | undefined {
  const linked = verticesOf(network).filter((v) => fanOf(network, v) > 0);
  const [first] = linked.toSorted((a, b) => fanOf(network, b) - fanOf(network, a));
  const hubs = linked.filter((v) => !network.links[first].has(v));
  const isBetween = (v: number) => fanOf(network, v) === 2 && hubs.every((hub) => network.links[v].has(hub));
  return hubs.length === 2 &&
    linked.every((v) => hubs.includes(v) || isBetween(v)) &&
    !network.links[hubs[0]].has(hubs[1])
    ? hubs
    : undefined;
}

const BEND = 44;

/** A column of vertices, with a hub on either side. */
export function hubScene(looks: Looks, hubs: readonly number[], rows: number): Scene {
  const { first, arcs, ends } = looks.network.wiring;
  const others = verticesOf(looks.network).filter((v) => !hubs.includes(v));
  const shown = others.length > rows ? others.slice(0, rows - 1) : others;
  const sides = hubs.map((hub) => looks.box([hub]));
  const column = shown.map((v) => looks.box([v]));
  const wires = shown.flatMap((v, row): Wire[] =>
    [...arcs.subarray(first[v], first[v + 1])].map((arc) =>
      looks.wire(arc >> 1, sides[hubs.indexOf(ends[arc])], column[row]),
    ),
  );
  if (shown.length < others.length) {
    const more = looks.more(others.slice(shown.length));
    column.push(more);
    wires.push(...sides.map((from) => ({ from, to: more })));
  }
  const [width, level] = [widest(column), roomFor(wires)];
  stack(column, 0);
  for (const box of column) Object.assign(box, { width });
  for (const [side, box] of sides.entries())
    box.x = (2 * side - 1) * (width / 2 + level + BEND + box.width / 2);
  return {
    boxes: [sides[0], ...column, sides[1]],
    wires: wires.map((wire) => ({ ...wire, level })),
    keys: looks.keys,
  };
}
