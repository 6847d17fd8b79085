import { writeFileSync } from "node:fs";
import { hardBits } from "../generators/hard-point.js";
import { startBudget } from "../src/core/budget.js";
import { range } from "../src/core/lists.js";
import { generate } from "../src/index.js";
import { solveExactly } from "../src/lab/solve.js";
import { inProject } from "./measure.js";

const DRAWS = 200;
const curves = [
  { size: 16, colour: "#0072b2", dashes: "2 4" },
  { size: 24, colour: "#d55e00", dashes: "8 4" },
  { size: 32, colour: "#009e73", dashes: "none" },
];

const x = (ratio: number) => (60 + ((ratio - 0.5) / 0.8) * 540).toFixed(1);
const y = (share: number) => (290 - 250 * share).toFixed(1);

function shareOfYes(size: number, bits: number): number {
  const answers = range(DRAWS).map(
    (seed) => solveExactly(generate("partition", { size, bits, seed }).instance, startBudget(60)).answer,
  );
  if (answers.includes("unknown")) throw new Error(`${size} numbers of ${bits} bits were not decided`);
  return answers.filter((answer) => answer === "yes").length / DRAWS;
}

function curve({ size, colour, dashes }: (typeof curves)[number], i: number): string {
  const lengths = range(2 * size).filter((bits) => bits >= 0.5 * size && bits <= 1.3 * size);
  const shares = lengths.map((bits) => shareOfYes(size, bits));
  const hard = lengths.indexOf(hardBits("partition", size));
  const stroke = `fill="none" stroke="${colour}" stroke-width="2" stroke-dasharray="${dashes}"`;
  return `<polyline points="${lengths.map((bits, at) => `${x(bits / size)},${y(shares[at])}`).join(" ")}" ${stroke}/>
<circle cx="${x(lengths[hard] / size)}" cy="${y(shares[hard])}" r="5" fill="${colour}"/>
<path d="M450 ${60 + 20 * i}h36" ${stroke}/><text x="494" y="${64 + 20 * i}">${size} numbers</text>`;
}

/** Draws docs/transition.svg: how often uniform numbers with an even total split evenly. */
export function plotTransition(): void {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 340" font-family="sans-serif" font-size="13">
<rect width="640" height="340" fill="#fff"/>
<text x="60" y="22">Share of YES in ${DRAWS} uniform partition instances with an even total. A dot marks the default.</text>
${[0, 0.5, 1].map((share) => `<path d="M60 ${y(share)}H600" stroke="#ccc"/><text x="52" y="${y(share)}" dy="4" text-anchor="end">${100 * share}%</text>`).join("\n")}
${range(9)
  .map((i) => `<text x="${x(0.5 + i / 10)}" y="308" text-anchor="middle">${(0.5 + i / 10).toFixed(1)}</text>`)
  .join("\n")}
<text x="330" y="330" text-anchor="middle">bits / numbers</text>
${curves.map(curve).join("\n")}
</svg>
`;
  writeFileSync(inProject("docs/transition.svg"), svg);
  console.log("\nWrote docs/transition.svg");
}
