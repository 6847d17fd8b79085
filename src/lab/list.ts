import { families } from "../../generators/catalogue.js";
import { reductions } from "../../reductions/catalogue.js";
import { type Problem, problemSummaries, problems } from "../core/problems.js";
import { readers } from "../formats/detect.js";
import { writers } from "../formats/write.js";
import { methods } from "../solvers/decide.js";

export interface Entry {
  readonly name: string;
  readonly summary: string;
}

export interface Listing {
  readonly problems: readonly Entry[];
  readonly reductions: readonly (Entry & { from: Problem; to: Problem; constants: readonly string[] })[];
  readonly methods: readonly (Entry & { problems: readonly Problem[] })[];
  readonly families: readonly (Entry & { problems: readonly Problem[] })[];
  readonly formats: readonly (Entry & { read: boolean; written: boolean })[];
}

/** The names that the other jobs accept. */
export const list = (): Listing => ({
  problems: problems.map((name) => ({ name, summary: problemSummaries[name] })),
  reductions: reductions.map(({ name, summary, from, to, constants = {} }) => ({
    name,
    summary,
    from,
    to,
    constants: Object.keys(constants),
  })),
  methods: [
    ...methods.map(({ name, summary, problems }) => ({ name, summary, problems })),
    { name: "ilp", summary: "GLPK with an exact recheck: finds a witness, and refutes nothing", problems },
  ],
  families: families.map(({ name, summary, problems }) => ({ name, summary, problems })),
  formats: Object.entries({ ...readers, ...writers }).map(([name, { summary }]) => ({
    name,
    summary,
    read: name in readers,
    written: name in writers,
  })),
});
