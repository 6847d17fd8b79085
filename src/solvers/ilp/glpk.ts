import type { GLPK, LP } from "glpk.js/node";
import type { Program, Term } from "../../core/program.js";

export interface Run {
  /** False when GLPK stopped early or failed. */
  readonly finished: boolean;
  /** Rounded to whole numbers, and not yet checked. */
  readonly values?: bigint[];
}

const nameOf = (variable: number) => `x${variable}`;

/** The program without its integrality, and without the variables that are fixed at 0. */
function linearProgram(
  glpk: GLPK,
  program: Program,
  objective: readonly Term[],
): Required<Pick<LP, "bounds">> & LP {
  // glpk.js learns of a variable from a row or the objective, and needs at least one of each.
  const anchor = { name: "anchor", coef: 1 };
  const live = [...program.upper.keys()].filter((v) => program.upper[v] > 0n);
  const costs = new Map(objective);
  return {
    name: "model",
    objective: {
      direction: glpk.GLP_MIN,
      name: "cost",
      vars: [...live.map((v) => ({ name: nameOf(v), coef: Number(costs.get(v) ?? 0n) })), anchor],
    },
    subjectTo: program.rows.map(({ terms, sense, limit }, i) => ({
      name: `r${i}`,
      vars: terms
        .filter(([v, coefficient]) => coefficient !== 0n && program.upper[v] > 0n)
        .map(([v, coefficient]) => ({ name: nameOf(v), coef: Number(coefficient) }))
        .concat(anchor),
      bnds: { type: sense === "=" ? glpk.GLP_FX : glpk.GLP_UP, lb: Number(limit), ub: Number(limit) },
    })),
    bounds: [
      ...live.map((v) => ({ name: nameOf(v), type: glpk.GLP_DB, lb: 0, ub: Number(program.upper[v]) })),
      { name: anchor.name, type: glpk.GLP_FX, lb: 0, ub: 0 },
    ],
  };
}

const call = (glpk: GLPK, lp: LP, seconds: number) =>
  glpk.solve(lp, {
    msglev: glpk.GLP_MSG_OFF,
    presol: true,
    tmlim: Math.min(Math.max(seconds, 0.001), 2_000_000),
  }).result;

/** One call of GLPK, minimising `objective`. */
export function runGlpk(glpk: GLPK, program: Program, objective: readonly Term[], seconds: number): Run {
  const lp = linearProgram(glpk, program, objective);
  const { status, vars } = call(glpk, { ...lp, generals: lp.bounds.map(({ name }) => name) }, seconds);
  const found = status === glpk.GLP_OPT || status === glpk.GLP_FEAS;
  return {
    finished: status === glpk.GLP_OPT || status === glpk.GLP_NOFEAS,
    values: found ? program.upper.map((_, v) => BigInt(Math.round(vars[nameOf(v)] ?? 0))) : undefined,
  };
}

/** The dual value of each row in the linear relaxation, if GLPK solves that. They are floats, good only as a guide. */
export function dualValues(
  glpk: GLPK,
  program: Program,
  objective: readonly Term[],
  seconds: number,
): number[] | undefined {
  const lp = linearProgram(glpk, program, objective);
  // An upper bound would take a share of the duals.
  const bounds = lp.bounds.map((bound) => (bound.ub > 0 ? { ...bound, type: glpk.GLP_LO } : bound));
  const { status, dual } = call(glpk, { ...lp, bounds }, seconds);
  return status === glpk.GLP_OPT && seconds > 0
    ? program.rows.map((_, i) => dual?.[`r${i}`] ?? 0)
    : undefined;
}
