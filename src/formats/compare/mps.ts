import { Program, type Term } from "../../core/program.js";
import { Scanner } from "./scanner.js";

/** One whole line of data. It is indented, and a space in `fields` stands for any run of spaces. */
const card = (fields: string) => new RegExp(`(?<=\\n +)${fields.replaceAll(" ", " +")} *\\r?\\n`, "y");
/** A section starts in the first column. */
const section = (name: string) => new RegExp(`(?<![^\\n])${name} *(?:\\r?\\n|$)`, "y");

const BOUND = card("(UP|FX) bound x([1-9]\\d*) (\\d+)");

/** Reads the part of MPS that gadgetry writes, and refuses the rest. */
export function parseMps(text: string): Program {
  const scanner = new Scanner(text, /(?<![^\n])\*[^\n]*/g);
  const rows = new Map<string, { terms: Term[]; sense: "=" | "<="; limit?: bigint }>();
  const rowNamed = (name: string) => rows.get(name) ?? scanner.refuse(`a row that is declared, not ${name},`);
  scanner.expect(section("NAME +\\w+"), "NAME");
  scanner.expect(section("ROWS"), "ROWS");
  scanner.expect(card("N cost"), "the objective");
  for (const [kind, name] of scanner.each(card("([EL]) (r\\d+)"))) {
    if (rows.has(name)) scanner.refuse("a row with a new name");
    rows.set(name, { terms: [], sense: kind === "E" ? "=" : "<=" });
  }

  scanner.expect(section("COLUMNS"), "a row, or COLUMNS");
  scanner.expect(card("MARKER 'MARKER' 'INTORG'"), "the start of the integer variables");
  let count = 0;
  for (const [number, name, value] of scanner.each(card("x([1-9]\\d*) (cost(?= 0\\b)|r\\d+) (-?\\d+)"))) {
    if (Number(number) === count + 1) count++;
    if (Number(number) !== count) scanner.refuse("the columns in order");
    if (name !== "cost") rowNamed(name).terms.push([count - 1, BigInt(value)]);
  }
  scanner.expect(card("MARKER 'MARKER' 'INTEND'"), "a coefficient, or the end of the integer variables");

  scanner.expect(section("RHS"), "RHS");
  for (const [name, value] of scanner.each(card("rhs (r\\d+) (-?\\d+)"))) {
    if (rowNamed(name).limit !== undefined) scanner.refuse(`one right-hand side for ${name}`);
    rowNamed(name).limit = BigInt(value);
  }
  const program = new Program();
  for (const { terms, sense, limit = 0n } of rows.values()) program.rows.push({ terms, sense, limit });

  scanner.expect(section("BOUNDS"), "a right-hand side, or BOUNDS");
  for (let v = 1; v <= count; v++) {
    const [kind, number, most] = scanner.expect(BOUND, `the bound of x${v}`);
    if (Number(number) !== v || (kind === "FX" && most !== "0")) scanner.refuse(`x${v} to range from 0`);
    program.variable(BigInt(most));
  }
  scanner.expect(section("ENDATA"), "ENDATA");
  scanner.expectEnd();
  return program;
}
