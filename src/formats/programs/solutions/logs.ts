import { dialectOf, type Layout } from "./dialect.js";
import { pairOf } from "./pairs.js";

/** A log has a status and no values, unless the script that ran the solver has printed them after it. */
const log = (layout: Omit<Layout, "start" | "entry"> & { status: RegExp }) =>
  dialectOf({ ...layout, start: layout.status, entry: pairOf("x\\d+") });

export const logs = [
  log({
    name: "Gurobi's log",
    mark: /^(?:Gurobi Optimizer version|Optimize a model with|Solution count \d|Explored \d+ nodes)/m,
    status:
      /^(Optimal solution found|Model is (?:infeasible|unbounded).*|Infeasible.* model|\w+ limit reached|Solve interrupted)/m,
    found: /^Solution count [1-9]/m,
    forValues: "give gurobi_cl ResultFile=FILE.sol",
  }),
  log({
    name: "HiGHS's log",
    mark: /^(?:Running HiGHS|Solving report$)/m,
    status: /^(?: {2}Status {2}|Model +status *:)(.*)/m,
    found: /^ +Solution status +feasible/m,
    forValues: "give highs --solution_file FILE",
  }),
  log({
    name: "cbc's log",
    mark: /^Welcome to the CBC/m,
    status: /^Result - (.*)|^(Problem is infeasible|Pre-processing says infeasible)/m,
    found: /^Objective value: /m,
    forValues: 'end the command of cbc with "solve solu FILE"',
  }),
  log({
    name: "glpsol's log",
    mark: /^GLPSOL\b/m,
    status: /^((?:PROBLEM|LP) HAS NO .*|.*OPTIMAL.* SOLUTION FOUND|TIME LIMIT EXCEEDED)/m,
    found: /mip = +[-\d]/,
    forValues: "give glpsol -w FILE",
  }),
];
