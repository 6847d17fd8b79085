import { families } from "../../generators/catalogue.js";
import type { CatalogueOption } from "../../reductions/catalogue.js";
import { builtIns } from "../../reductions/catalogue.js";
import { type Hardness, hardnessOf } from "../../reductions/hardness.js";
import { groupBy } from "../core/lists.js";
import type { Problem } from "../core/problems.js";
import { readers } from "../formats/detect.js";
import { writers } from "../formats/write.js";
import type { Scope } from "../problems/define.js";
import { covers } from "../problems/define.js";
import { methods } from "../solvers/decide.js";
import { satEngine } from "../solvers/general.js";

export interface Entry {
  readonly name: string;
  readonly summary: string;
}

export interface Listing {
  readonly problems: readonly Entry[];
  readonly reductions: readonly (Entry & { from: Problem; to: Problem; constants: readonly string[] })[];
  /** For each problem, how hard it is known to be, and the other problems that one step reduces it to. */
  readonly map?: readonly { name: Problem; hardness: Hardness; reducesTo: readonly Problem[] }[];
  readonly methods: readonly (Entry & { problems: readonly Problem[] })[];
  readonly families: readonly (Entry & { problems: readonly Problem[] })[];
  readonly formats: readonly (Entry & { read: boolean; written: boolean })[];
}

/** The names that the other jobs accept. */
export function list({
  catalogue: { problems, reductions } = builtIns,
}: CatalogueOption = {}): Required<Listing> {
  const entryOf = ({ name, summary, problems: scope }: Entry & { problems: Scope }) => ({
    name,
    summary,
    problems: problems.flatMap((problem) => (covers(scope, problem) ? problem.name : [])),
  });
  const ilp = {
    name: "ilp",
    summary: "GLPK with an exact recheck: finds a witness, and refutes nothing",
    problems: satEngine.problems,
  };
  return {
    problems: problems.map(({ name, question }) => ({ name, summary: question })),
    reductions: reductions.map(({ name, summary, from, to, constants = {} }) => ({
      name,
      summary,
      from,
      to,
      constants: Object.keys(constants),
    })),
    map: problems.map((problem) => ({
      name: problem.name,
      hardness: hardnessOf(problem),
      reducesTo: reductions.flatMap(({ from, to }) => (from === problem.name && to !== from ? to : [])),
    })),
    methods: [...methods, ilp].map(entryOf),
    // One name may stand for a family of several problems, each drawn in its own way.
    families: groupBy(families.map(entryOf), ({ name }) => name).map((same) => ({
      ...same[0],
      problems: same.flatMap((family) => family.problems),
    })),
    formats: Object.entries({ ...readers, ...writers }).map(([name, { summary }]) => ({
      name,
      summary,
      read: name in readers,
      written: name in writers,
    })),
  };
}
