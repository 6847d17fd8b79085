import { range } from "../../core/lists.js";
import { widthOf } from "./labels.js";
import type { Box, Point, Wire } from "./scene.js";

// A wire with a bow is a parabola between the centres of its boxes.

/** The point at this share of the way. */
export function pointOn({ from, to, bow = 0 }: Wire, share: number): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const aside = bow && (4 * bow * share * (1 - share)) / Math.hypot(dx, dy);
  return {
    x: from.x * (1 - share) + to.x * share + aside * dy,
    y: from.y * (1 - share) + to.y * share - aside * dx,
  };
}

/** The control point of the parabola as a Bézier curve. */
export const controlOf = (wire: Wire): Point => pointOn({ ...wire, bow: 2 * (wire.bow ?? 0) }, 0.5);

/** Points that the picture must hold, for a wire that may leave the area of the boxes. */
export function reachOf(wire: Wire): readonly Point[] {
  if (!wire.bow) return wire.course ?? [];
  const [{ x, y }, half] = [pointOn(wire, 0.5), widthOf(wire.label ?? "") / 2];
  return [...range(9).map((i) => pointOn(wire, i / 8)), { x: x - half, y: y - 8 }, { x: x + half, y: y + 8 }];
}

const BOWS = [0, 16, -16, 32, -32, 48, -48, 70, -70, 100, -100, 140, -140];

/** The least bow with which a wire runs under the fewest boxes. Under a box, it would seem to end there. */
export function clearBow(from: Box, to: Box, boxes: readonly Box[]): number {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const hits = BOWS.map(() => 0);
  for (const box of boxes) {
    const share = ((box.x - from.x) * dx + (box.y - from.y) * dy) / length;
    if (box === from || box === to || share <= 0 || share >= 1) continue;
    const aside = (box.x - from.x) * dy - (box.y - from.y) * dx;
    const radius = 3 + Math.hypot(box.width * dy, box.height * dx) / 2;
    BOWS.forEach((bow, i) => {
      const [gap, slope] = [aside - 4 * bow * share * (1 - share), (4 * bow * (1 - 2 * share)) / length];
      if (gap * gap < radius * radius * (1 + slope * slope)) hits[i]++;
    });
  }
  return BOWS[hits.indexOf(Math.min(...hits))];
}
