import * as z from "zod";
import { isObject, shaped } from "../../json.js";
import { ALWAYS, type Dialect, dialectOf } from "./dialect.js";

/** Styles 0 (raw) and 4 (sparse), and the file of improving solutions. A negative count marks the sparse style. */
export const highsRaw = dialectOf({
  name: "HiGHS's solution file",
  mark: /^Model status$|^# Primal solution values|^# Columns -?\d/m,
  status: /^Model status\n(.*)/m,
  // The dual values and the basis have a "# Columns" too, but no objective before it.
  start: /(?<!^Infeasible\n)^Objective .*\n# Columns .*/m,
  count: /# Columns -?(\d+)/,
  end: /^# /m,
  entry: /^(?<name>\S+) (?<value>\S+)(?: \d+)? *$/m,
  dense: /^Objective .*\n# Columns [1-9]/m,
  found: /^# Primal solution values\nFeasible/m,
});

/** Style 1. The columns are an index, a basis status, two bounds, the value, the dual value, a type and the name. */
export const highsPretty = dialectOf({
  name: "HiGHS's pretty solution",
  mark: /^Columns\n +Index +Status/m,
  status: /^Model status *: (.*)/m,
  start: /^Columns\n +Index .*/m,
  end: /^Rows$/m,
  mustEnd: true,
  entry: /^ *\d+ +(?:[A-Z]{2} +)?\S+ +\S+ +(?<value>[-\d]\S*) .*?(?<name>\S+) *$/m,
  dense: ALWAYS,
  forDigits: "set write_solution_style to 0",
});

/** Style -1, which has no names and no status. */
export const highsOldRaw = dialectOf({
  name: "HiGHS's old raw solution",
  mark: /^\d+ \d+ : Number of columns and rows/m,
  start: /^T Primal solution\n.*\n.*\nColumns$/m,
  end: /^Rows$/m,
  mustEnd: true,
  entry: /^(?<value>\S+)/m,
  dense: ALWAYS,
  caveat: "this style has no status, and may hold values even when HiGHS gives no solution",
});

const schema = z.object({
  Status: z.string(),
  Columns: z.record(z.string(), z.object({ Primal: z.union([z.number(), z.string()]).nullish() })),
  ObjectiveValue: z.unknown().optional(),
});

export const highsJson: Dialect<unknown> = {
  name: "the result of the npm package highs",
  read(json) {
    if (!isObject(json) || !("Status" in json && "Columns" in json)) return undefined;
    const { Status: status, Columns: columns, ObjectiveValue: objective } = shaped(schema, json);
    // With no solution the objective is infinite, which JSON writes as null.
    const shown = objective === null ? [] : Object.entries(columns);
    return {
      status,
      dense: true,
      entries: () =>
        shown.flatMap(([name, { Primal: value = null }]) => (value === null ? [] : [[name, `${value}`]])),
    };
  },
};
