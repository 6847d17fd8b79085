import * as z from "zod";
import { isObject, shaped } from "../../json.js";
import type { Dialect } from "./dialect.js";

// Gurobi's .sol file is lines of a name and a value, and its log is in logs.ts.

const numeral = z.union([z.number(), z.string()]).transform(String);
const schema = z.object({
  SolutionInfo: z.object({ Status: numeral, SolCount: numeral.default("0") }),
  Vars: z.array(z.object({ VarName: z.string(), X: numeral.optional() })).default([]),
});

/** Any other code is that of a limit, an interruption or numerical trouble. */
const codes: Record<string, string> = { 2: "optimal", 3: "infeasible", 4: "infeasible or unbounded" };

export const gurobiJson: Dialect<unknown> = {
  name: "Gurobi's JSON solution",
  forValues: "give gurobi_cl ResultFile=FILE.sol",
  read(json) {
    if (!isObject(json) || !("SolutionInfo" in json)) return undefined;
    const { SolutionInfo: info, Vars: variables } = shaped(schema, json);
    return {
      status: codes[info.Status] ?? `stopped with status ${info.Status}`,
      found: info.SolCount !== "0",
      entries: () => variables.flatMap(({ VarName, X }) => (X === undefined ? [] : [[VarName, X]])),
    };
  },
};
