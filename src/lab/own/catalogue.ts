import { builtIns, type Catalogue, extended } from "../../../reductions/catalogue.js";
import { InputError } from "../../core/errors.js";
import { groupBy } from "../../core/lists.js";
import { isProblemSpec, ownProblem } from "./problem.js";
import { isProposal, ownReduction } from "./reduction.js";

/** The problems and reductions in a value: the value itself, the items of a list, or the exports of a module. */
export function piecesIn(value: unknown, depth = 0): unknown[] {
  if (isProposal(value) || isProblemSpec(value)) return [value];
  if (typeof value !== "object" || value === null || depth > 2) return [];
  return [...new Set(Object.values(value).flatMap((inner) => piecesIn(inner, depth + 1)))];
}

function checkDistinct<T>(what: string, items: readonly T[], nameOf: (item: T) => string): void {
  const twice = groupBy(items, nameOf).find(({ length }) => length > 1);
  if (twice) throw new InputError("--with", `two different ${what} are named ${nameOf(twice[0])}`);
}

/** The built-in lists with a user's problems and reductions added. A reduction brings its own problems along. */
export function catalogueWith(own: readonly unknown[]): Catalogue {
  if (own.length === 0) return builtIns;
  const pieces = piecesIn(own);
  const proposals = pieces.filter(isProposal);
  const specs = [...pieces, ...proposals.flatMap(({ from, to }) => [from, to])].filter(isProblemSpec);
  const problems = [...new Set(specs.map(ownProblem))].filter((problem) => problem.own);
  checkDistinct("problems", problems, ({ name }) => name);
  const known = extended({ problems, reductions: [] }).problems;
  const reductions = proposals.map((proposal) => ownReduction(proposal, known));
  checkDistinct("reductions", reductions, ({ name, from }) => `${name}, from ${from}`);
  return extended({ problems, reductions });
}
