import type { Item } from "../../core/kinds/kind.js";
import { type Markup, markup } from "../markup.js";
import { LINE_HEIGHT, widthOf } from "./labels.js";
import type { Box, Key, Scene, Wire } from "./scene.js";

/** Shapes that lie between (0, 0) and (width, height). */
export interface Panel {
  readonly width: number;
  readonly height: number;
  readonly shapes: Markup;
}

/** Gives the attributes that tie a box to the other stages of a report. */
export type Tie = (items: readonly Item[]) => Markup;

const MARGIN = 10;
const [INK, CUT] = ["#333333", "#c0261b"];
const strokeOf = (cut?: boolean) =>
  cut
    ? markup`stroke="${CUT}" stroke-width="2" stroke-dasharray="6 4"`
    : markup`stroke="#555555" stroke-width="1.5"`;

function wireShape({ from, to, cut, tip, level }: Wire): Markup {
  const way = Math.sign(to.x - from.x);
  const [start, end] = [from.x + (way * from.width) / 2, to.x - (way * to.width) / 2];
  const knee = end - way * (level ?? 0);
  const middle = (start + knee) / 2;
  const path =
    level === undefined
      ? markup`M${from.x} ${from.y}L${to.x} ${to.y}`
      : markup`M${start} ${from.y}C${middle} ${from.y} ${middle} ${to.y} ${knee} ${to.y}H${end}`;
  return markup`<path d="${path}" fill="none" ${strokeOf(cut)}>${tip && markup`<title>${tip}</title>`}</path>\n`;
}

function wireLabel({ from, to, label, level }: Wire): Markup | undefined {
  if (label === undefined) return undefined;
  if (level !== undefined)
    return markup`<text x="${to.x - (Math.sign(to.x - from.x) * (to.width + level)) / 2}" y="${to.y - 5}" text-anchor="middle">${label}</text>\n`;
  const [x, y, width] = [(from.x + to.x) / 2, (from.y + to.y) / 2, widthOf(label) + 4];
  return markup`<rect x="${x - width / 2}" y="${y - 7}" width="${width}" height="14" fill="#ffffff"/><text x="${x}" y="${y + 4}" text-anchor="middle">${label}</text>\n`;
}

function boxShape({ x, y, width, height, lines, tip, fill, stacked, elided, items }: Box, tie?: Tie): Markup {
  const frame = (shift: number) =>
    markup`<rect x="${x - width / 2 + shift}" y="${y - height / 2 + shift}" width="${width}" height="${height}" rx="5" fill="${fill}" stroke="${INK}"${elided && markup` stroke-dasharray="2 3"`}/>`;
  const texts = lines.map(
    (line, i) =>
      markup`<text x="${x}" y="${y - height / 2 + LINE_HEIGHT * (i + 1)}" text-anchor="middle"${i === 0 && !elided && markup` font-weight="bold"`}>${line}</text>`,
  );
  return markup`<g${tie?.(items)}><title>${tip}</title>${(stacked ? [6, 3, 0] : [0]).map(frame)}${texts}</g>\n`;
}

const SWATCH = 28;

function keyShape({ text, fill, cut }: Key, y: number): Markup {
  const swatch = fill
    ? markup`<rect x="${MARGIN}" y="${y - 11}" width="20" height="14" rx="3" fill="${fill}" stroke="${INK}"/>`
    : cut && markup`<path d="M${MARGIN} ${y - 4}h22" ${strokeOf(true)}/>`;
  return markup`${swatch}<text x="${MARGIN + (swatch ? SWATCH : 0)}" y="${y}">${text}</text>\n`;
}

/** The headings, the scene under them, and its key under that. */
export function panelOf({ boxes, wires, keys }: Scene, headings: readonly string[] = [], tie?: Tie): Panel {
  const extreme = (pick: (...values: number[]) => number, edge: (box: Box) => number) =>
    boxes.map(edge).reduce((a, b) => pick(a, b));
  const [left, top] = [
    extreme(Math.min, (box) => box.x - box.width / 2),
    extreme(Math.min, (box) => box.y - box.height / 2),
  ];
  const [right, bottom] = [
    extreme(Math.max, (box) => box.x + box.width / 2),
    extreme(Math.max, (box) => box.y + box.height / 2),
  ];
  const pitch = LINE_HEIGHT + 4;
  const above = MARGIN + (headings.length > 0 ? pitch * headings.length + MARGIN : 0);
  const below = above + bottom - top + MARGIN;
  const lines = [...headings.map(widthOf), ...keys.map(({ text }) => SWATCH + widthOf(text))];
  return {
    width: 2 * MARGIN + Math.max(right - left + 6, ...lines),
    height: below + pitch * keys.length + MARGIN,
    shapes: markup`${headings.map((heading, i) => markup`<text x="${MARGIN}" y="${MARGIN + pitch * i + 12}"${i === 0 && markup` font-weight="bold"`}>${heading}</text>\n`)}<g transform="translate(${MARGIN - left} ${above - top})">
${wires.map(wireShape)}${wires.map(wireLabel)}${boxes.map((box) => boxShape(box, tie))}</g>
${keys.map((key, i) => keyShape(key, below + pitch * (i + 1) - 3))}`,
  };
}

/** The panels side by side. */
export function svgOf(panels: readonly Panel[], description: string): Markup {
  const starts = [0];
  for (const { width } of panels) starts.push(starts[starts.length - 1] + width + 2 * MARGIN);
  const [width, height] = [
    Math.ceil(starts[panels.length] - 2 * MARGIN),
    Math.ceil(Math.max(...panels.map((panel) => panel.height))),
  ];
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="12" fill="#111111" role="group" aria-label="${description}">
<rect width="${width}" height="${height}" fill="#ffffff"/>
${panels.map(({ shapes }, i) => markup`${i > 0 && markup`<path d="M${starts[i] - MARGIN} 0V${height}" stroke="#cccccc"/>`}<g transform="translate(${starts[i]})">\n${shapes}</g>\n`)}</svg>`;
}
