import type { GLPK } from "glpk.js/node";
import type { Program, Term } from "./model.js";

export interface Run {
  /** False when GLPK stopped early or failed. */
  readonly finished: boolean;
  /** Rounded to whole numbers, and not yet checked. */
  readonly values?: bigint[];
}

const nameOf = (variable: number) => `x${variable}`;

const varsOf = (terms: readonly Term[]) =>
  terms
    .filter(([, coefficient]) => coefficient !== 0n)
    .map(([v, coefficient]) => ({ name: nameOf(v), coef: Number(coefficient) }));

/** One call of GLPK, minimising `objective`. */
export function runGlpk(glpk: GLPK, program: Program, objective: readonly Term[], seconds: number): Run {
  // glpk.js learns of a variable from a row or the objective, and needs at least one of each.
  const anchor = program.upper.length;
  const upper = [...program.upper, 0n];
  const costs = new Map(objective);
  const { result } = glpk.solve(
    {
      name: "model",
      objective: {
        direction: glpk.GLP_MIN,
        name: "cost",
        vars: upper.map((_, v) => ({ name: nameOf(v), coef: Number(costs.get(v) ?? 0n) })),
      },
      subjectTo: program.rows.map(({ terms, sense, limit }, i) => ({
        name: `r${i}`,
        vars: varsOf([...terms, [anchor, 1n]]),
        bnds: { type: sense === "=" ? glpk.GLP_FX : glpk.GLP_UP, lb: Number(limit), ub: Number(limit) },
      })),
      bounds: upper.map((most, v) => ({
        name: nameOf(v),
        type: most === 0n ? glpk.GLP_FX : glpk.GLP_DB,
        lb: 0,
        ub: Number(most),
      })),
      generals: upper.map((_, v) => nameOf(v)),
    },
    { msglev: glpk.GLP_MSG_OFF, presol: true, tmlim: Math.min(seconds, 2_000_000) },
  );
  const found = result.status === glpk.GLP_OPT || result.status === glpk.GLP_FEAS;
  return {
    finished: result.status === glpk.GLP_OPT || result.status === glpk.GLP_NOFEAS,
    values: found ? program.upper.map((_, v) => BigInt(Math.round(result.vars[nameOf(v)]))) : undefined,
  };
}
