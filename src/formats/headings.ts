// Whether a word in the first row of a table is a heading or an entry is told by how it looks beside the entries.

/** A number, a letter, a code such as v12, or a word that does or does not start with a capital. */
export function lookOf(cell: string): "number" | "letter" | "code" | "name" | "word" {
  if (/^[^\p{L}]*$|^[\d.]+e[+-]?\d+$/iu.test(cell)) return "number";
  if (/^\p{Script=Latin}$/u.test(cell)) return "letter";
  if (/^\p{L}+[_-]?\d+$/u.test(cell)) return "code";
  return /^\p{Lu}/u.test(cell) ? "name" : "word";
}

export const isWord = (cell: string): boolean => ["name", "word"].includes(lookOf(cell));

/** What spreadsheets and data frames put where a number is missing. */
export const isMissing = (cell: string): boolean =>
  /^(#.*|n\/?a|<na>|nan|null|none|inf(inity)?|[?-]*)$/i.test(cell);

/** The headings that pandas, R and people give to a column that numbers the rows. */
export const isIndexHeading = (cell: string): boolean =>
  /^(|#|unnamed: 0|\.\.\.1|(row|edge|link|line)?[ _.]?(id|index|idx|no\.?|nr\.?|number|names?)?)$/i.test(
    cell,
  );

/** Whether the headings only number the columns: 0, 1 as in pandas, or V1, V2 and [,1], [,2] as in R. */
export const arePositions = (names: readonly string[]): boolean =>
  names.length > 0 && names.every((name, c) => [`${c}`, `V${c + 1}`, `[,${c + 1}]`].includes(name));

/** Whether a number could be the year over a column. A round 2000 is more often an item. */
export const isYear = (cell: string): boolean => /^(199\d|20[0-3]\d)$/.test(cell) && cell !== "2000";

export const isFarFromYears = (value: number): boolean => Math.abs(value - 2000) > 700;

/** Whether two names belong to one series, as v1 and v7 do, or two letters that are at most two apart. */
export function areSiblings(a: string, b: string): boolean {
  if (a.length === 1 && b.length === 1) return Math.abs(a.charCodeAt(0) - b.charCodeAt(0)) <= 2;
  return lookOf(a) === "code" && lookOf(b) === "code" && a.replace(/\d+$/, "") === b.replace(/\d+$/, "");
}
