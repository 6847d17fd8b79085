import { dialectOf } from "./dialect.js";

const STATUS =
  /^(This problem is (?:infeasible|unbounded)|Timeout|User aborted|(?:lp_solve|The B&B routine) failed|Value of objective function)(?::.*)?$/m;

export const lpSolve = dialectOf({
  name: "lp_solve's output",
  mark: new RegExp(`^Actual values of the variables|${STATUS.source}`, "m"),
  status: STATUS,
  start: /^Actual values of the variables.*\n/m,
  // The ranges and the dual values that may follow name the variables again.
  end: /^(?:\n|Actual values|Dual value|Objective function limits)/m,
  entry: /(?<name>\S+) +(?<value>[-\d]\S*)/,
  forValues: "give lp_solve -S3",
  forDigits: "lp_solve prints 6 digits at most, so use glpsol -w, HiGHS or z3",
});
