import { dialectOf } from "./dialect.js";

/** The solution file and the console list the values alike. */
export const scip = dialectOf({
  name: "SCIP's output",
  mark: /^(?:solution status:|SCIP Status|no solution available)|\(obj:|^objective value: {2}/m,
  status: /^solution status:(.*)|^SCIP Status *:.*\[(.*)\]|(?<![\s\S])(no solution available)/m,
  start: /^(?:SCIP> )*objective value:.*|^solution status:.*|(?<![\s\S])(?=x\d)/m,
  end: /^(?:SCIP|Statistics)/m,
  entry: /^(?<name>\S+)[ \t]+(?<value>[-+\d]\S*)[ \t]*(?:\(obj:.*\))?[ \t]*$/m,
  found: /^Primal Bound .*\([1-9]\d* solutions?\)/m,
  forValues: 'add the command "display solution", or "write solution FILE"',
});
