import { dialectOf } from "./dialect.js";

/** A line such as `x1 1`, `x1 = 1.0` or `"x1",1`, for a name that matches this pattern. */
export const pairOf = (name: string): RegExp =>
  new RegExp(
    `^[ \\t]*"?(?<name>${name})"?(?:[ \\t]*[=:,;][ \\t]*|[ \\t]+)"?(?<value>[-+.\\d][^\\s,;"]*)"?[,;]?[ \\t]*(?:#.*)?$`,
    "m",
  );

const STATUS =
  /^[ \t]*(?:(?:(?:solution|solver|model|problem) )?status[ \t]*[:=](.*)|(?:(?:the )?(?:model|problem) is )?(infeasible|no solution(?: found)?)\.?[ \t]*$|(=infeas=))/im;
const PAIR = pairOf("[A-Za-z_][\\w.()[\\]]*");

/** Gurobi's .sol file, MIPLIB's, and what a script prints. */
export const pairs = dialectOf({
  name: "a list of names and values",
  mark: new RegExp(`${STATUS.source}|${PAIR.source}`, "im"),
  status: STATUS,
  codes: { "=infeas=": "infeasible" },
  start: /^[# ]*(?:solution|objective)\b.*\n(?=\s*x\d)|(?<![\s\S])/im,
  entry: PAIR,
});
