import type { Row } from "../cells.js";
import type { Reading } from "../reader.js";
import { bareEnds, columnsUnder, type Ends } from "./edge-columns.js";
import { isHeader, withoutTitles } from "./edge-header.js";

/** Which rows of a table are edges, and which columns hold their ends. */
export interface EdgeTable {
  readonly titles: readonly Row[];
  readonly header?: Row;
  /** The heading of each column, where there is a header. */
  readonly names: readonly string[];
  readonly ends: Ends;
  readonly rows: readonly Row[];
  /** Ruled lines, and copies of the header, as in files that were joined. */
  readonly dividers?: readonly Row[];
}

const isRule = ({ cells }: Row) => /^[-=:+]{3,}$/.test(cells.join(""));

/** Whether the first row is a header, if a flag or a ruled line under it says so. */
function declaredHeader(first: Row, rules: readonly Row[], { header, ends }: Reading): boolean | undefined {
  const isUnderlined = rules.some(({ line }) => line === first.line + 1);
  return header ?? (isUnderlined || ends?.some((end) => /\D/.test(end)) || undefined);
}

/** Every way to read the rows as a table of edges. */
export function edgeTablesOf(all: readonly Row[], reading: Reading): EdgeTable[] {
  const rules = reading.header !== false && all.slice(0, 5).some(isRule) ? all.filter(isRule) : [];
  const { titles, rows } = withoutTitles(rules.length > 0 ? all.filter((row) => !isRule(row)) : all, reading);
  const bare = (): EdgeTable => ({ titles, names: [], ends: bareEnds(rows, reading), rows, dividers: rules });
  const [header] = rows;
  const declared = header ? declaredHeader(header, rules, reading) : false;
  if (declared === false) return [bare()];

  const isCopy = ({ cells }: Row) => cells[0] === header.cells[0] && `${cells}` === `${header.cells}`;
  const mayRepeat = /\p{L}/u.test(header.cells.join());
  const below = mayRepeat ? rows.filter((row) => !isCopy(row)) : rows.slice(1);
  const verdicts = declared ? [true] : isHeader(header, below);
  const hasCopies = below.length < rows.length - 1;
  // A row that may be an edge, and that comes again, is an edge.
  if (hasCopies && verdicts.includes(false)) return [bare()];
  const dividers = hasCopies ? [...rules, ...rows.slice(1).filter(isCopy)] : rules;
  return verdicts.flatMap((headed) =>
    headed
      ? columnsUnder(header, below, reading).map((columns) => ({
          titles,
          header,
          rows: below,
          dividers,
          ...columns,
        }))
      : bare(),
  );
}
