import { InputError } from "../src/core/errors.js";
import { isGraphProblem, type Problem, parseProblem, problems } from "../src/core/problems.js";
import { reductionNamed, reductions } from "./catalogue.js";
import type { Reduction } from "./define.js";

export interface RouteOptions {
  /** The problem to end in, by the shortest chain. */
  readonly to?: Problem;
  /** A problem that the chain must pass through. */
  readonly via?: Problem;
  /** Ends the chain by padding from k = 2 to this k. */
  readonly pad?: bigint;
  /** Ends the chain, after any padding, in a graph whose weights are all 1. */
  readonly unweighted?: boolean;
  /** Ends the chain by shuffling and renaming, with this positive key. */
  readonly shuffle?: bigint;
}

/** A shortest chain from `from` to each problem that it reaches. */
function routesFrom(from: Problem): Map<Problem, Reduction[]> {
  const routes = new Map<Problem, Reduction[]>([[from, []]]);
  for (const [problem, route] of routes) {
    for (const next of reductions) {
      if (next.from === problem && !routes.has(next.to)) routes.set(next.to, [...route, next]);
    }
  }
  return routes;
}

function choicesFrom(from: Problem): string {
  const routes = routesFrom(from);
  const reached = problems.filter((problem) => routes.get(problem)?.length);
  return reached.length > 0
    ? `${from} reduces to ${reached.join(", ")}`
    : `${from} takes only --pad and --unweighted`;
}

export function planRoute(from: Problem, options: RouteOptions): Reduction[] {
  const route: Reduction[] = [];
  let at = from;
  for (const option of ["via", "to"] as const) {
    const name = options[option];
    if (name === undefined) continue;
    const stop = parseProblem(name, `--${option}`);
    const leg = routesFrom(at).get(stop);
    if (!leg) throw new InputError(`--${option}`, `no chain leads from ${at} to ${stop}; ${choicesFrom(at)}`);
    route.push(...leg);
    at = stop;
  }
  if (options.pad !== undefined) {
    const pad = reductionNamed("pad", at);
    if (!pad) throw new InputError("--pad", `expected a chain that ends in a graph problem, got ${at}`);
    route.push(pad);
  }
  if (options.unweighted && !isGraphProblem(at)) {
    throw new InputError("--unweighted", `expected a chain that ends in a graph problem, got ${at}`);
  }
  if (route.length === 0 && !options.unweighted && options.shuffle === undefined)
    throw new InputError("--to", `name a problem to reduce to; ${choicesFrom(from)}`);
  return route;
}
