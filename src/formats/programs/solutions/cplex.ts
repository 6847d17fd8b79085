import { dialectOf } from "./dialect.js";

export const cplexXml = dialectOf({
  name: "CPLEX's solution file",
  mark: /<CPLEXSolution/,
  status: /\ssolutionStatusString\s*=\s*["']([^"']*)/,
  start: /<variables\s*>/,
  end: /<\/variables\s*>/,
  mustEnd: true,
  // Each attribute is looked for from the start of the tag, so their order is free.
  entry:
    /<variable(?=[^>]*\sname\s*=\s*["'](?<name>[^"']*))(?=[^>]*\svalue\s*=\s*["'](?<value>[^"']*))[^>]*>/,
});

export const cplexConsole = dialectOf({
  name: "CPLEX's console output",
  mark: /^Variable Name +Solution Value|^CPLEX(?:>| Error)|^MIP - /m,
  status: /^(?:CPLEX> )*(?:MIP|Presolve|\w+ simplex) - ([^:.\n]+)/m,
  start: /^Variable Name +Solution Value.*/m,
  end: /^All other variables|^CPLEX>/m,
  entry: /^(?<name>\S+) +(?<value>[-\d]\S*) *$/m,
  found: /, integer feasible/,
  forValues: 'add the command "display solution variables -", or "write FILE.sol"',
});
