import { ALWAYS, dialectOf } from "./dialect.js";

// HiGHS writes these two as well, as its styles 2 and 3.

export const glpkRaw = dialectOf({
  name: "glpsol's solution file",
  mark: /^s (?:mip|bas|ipt) \d/m,
  status: /^s (?:mip|bas|ipt) \d+ \d+ (\w)/m,
  codes: { o: "optimal", f: "feasible", n: "no feasible solution", i: "intermediate", u: "undefined" },
  start: /^s (?:mip|bas|ipt) .*/m,
  end: /^e o f/m,
  mustEnd: true,
  entry: /^j (?<column>\d+) (?:[blufs] )?(?<value>\S+)/m,
  dense: ALWAYS,
});

export const glpkReport = dialectOf({
  name: "glpsol's report",
  mark: /^Non-zeros: |^Status: +INTEGER [A-Z]/m,
  status: /^Status: +(.*)/m,
  start: /^(?:Columns: .*\nNon-zeros: .*\n)?Status: .*/m,
  count: /^Columns: +(\d+)/,
  end: /^(?:Integer feasibility|Karush-Kuhn-Tucker|End of output)/m,
  entry: /^ *\d+ (?<name>\S+)\s+(?:[*A-Z]+ +)?(?<value>[-\d]\S*)(?=\s)/m,
  dense: /^Columns: /m,
  forDigits: "use glpsol -w in place of -o, or write_solution_style 0 in HiGHS",
});
