import { type Formula, truthOf } from "../../core/formula.js";
import { range } from "../../core/lists.js";
import type { NumberWitness } from "../../core/witness.js";
import { abridged, OR, showLiteral } from "../../lab/describe.js";
import { type Box, boxOf, colourOf, elision, fills, GAP, type Scene, widest } from "./scene.js";

const MOST_LITERALS = 6;

/** A column of variables, and beside it a column of clauses. Under a witness, a tick marks each literal that is true. */
export function formulaScene(
  { variables, clauses }: Formula,
  witness: NumberWitness | undefined,
  rows: number,
  separator = OR,
): Scene {
  const isTrue = truthOf(witness?.parts[0] ?? []);
  const variableBox = (i: number) =>
    boxOf({
      lines: [showLiteral(i + 1) + (witness ? (isTrue(i + 1) ? ": true" : ": false") : "")],
      tip: `variable ${i + 1}`,
      fill: isTrue(i + 1) ? colourOf(0) : fills.plain,
      items: [i],
    });
  const ticked = (literal: number) => showLiteral(literal) + (witness && isTrue(literal) ? "✓" : "");
  const clauseBox = (c: number) =>
    boxOf({
      lines: [abridged(clauses[c].map(ticked), MOST_LITERALS).join(separator) || "the empty clause"],
      tip: `clause ${c + 1}: ${abridged(clauses[c].map(showLiteral), 100).join(separator === OR ? " or " : separator)}`,
      fill: fills.plain,
      items: [variables + c],
    });
  function column(count: number, box: (position: number) => Box, noun: string): Box[] {
    const shown = count > rows ? rows - 1 : count;
    const boxes = range(shown).map(box);
    return shown === count && count > 0
      ? boxes
      : [...boxes, elision(count > 0 ? `${count - shown} more` : `no ${noun}`, [])];
  }
  const columns = [column(variables, variableBox, "variables"), column(clauses.length, clauseBox, "clauses")];
  const [left, right] = columns.map(widest);
  const boxes = columns.flatMap((boxes, side) =>
    boxes.map((box, row) => ({
      ...box,
      width: side ? right : left,
      x: side * ((left + right) / 2 + 2 * GAP),
      y: (box.height + GAP / 2) * row,
    })),
  );
  const keys = [
    { text: separator === OR ? "∨ is or, and ¬ is not." : "¬ is not." },
    ...(witness ? [{ fill: colourOf(0), text: "a true variable" }, { text: "✓ marks a true literal." }] : []),
  ];
  return { boxes, wires: [], keys };
}
