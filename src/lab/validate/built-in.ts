import { reductions } from "../../../reductions/catalogue.js";
import type { Constants, Reduction } from "../../../reductions/define.js";
import { planRoute } from "../../../reductions/route.js";
import { InputError, quote, suggestion, within } from "../../core/errors.js";
import type { Instance } from "../../core/instance.js";
import { type Problem, parseProblem } from "../../core/problems.js";
import { type Candidate, localCandidate } from "./hooks.js";

/** Only the last step of a route has constants, and the others keep each number in its place. */
const composed = (first: Reduction, second: Reduction): Reduction => {
  const middle = (source: Instance) => first.build(source, {});
  const constants = Object.entries(second.constants ?? {}).map(([name, { tight, paper = tight }]) => [
    name,
    {
      tight: (source: Instance, earlier: Constants) => tight(middle(source), earlier),
      paper: (source: Instance, earlier: Constants) => paper(middle(source), earlier),
    },
  ]);
  return {
    ...second,
    name: `${first.from}:${second.to}`,
    from: first.from,
    constants: Object.fromEntries(constants),
    build: (source, given) => second.build(middle(source), given),
    lift: (source, witness, given) => second.lift(middle(source), first.lift(source, witness, {}), given),
    extract: (source, witness, given) =>
      first.extract(source, second.extract(middle(source), witness, given), {}),
  };
};

/** The tight k of `pad` adds no vertex, and so would test nothing. */
const USUAL_PAD = 4n;

export interface BuiltIn {
  readonly candidate: Candidate;
  /** The steps that a certificate records. */
  readonly route: readonly Reduction[];
}

function builtIn(route: readonly Reduction[]): BuiltIn {
  const reduction = route.reduce(composed);
  const name = reduction.from === reduction.to ? `${reduction.name}:${reduction.from}` : reduction.name;
  if (reduction.name !== "pad") return { route, candidate: localCandidate({ ...reduction, name }, true) };
  const constants = { k: { tight: () => USUAL_PAD } };
  return { route, candidate: { ...localCandidate({ ...reduction, name, constants }, true), k: 2n } };
}

/** Takes "all", FROM:TO, a step such as "pad", or a step for one problem, as in "pad:ncp-mean". */
export function builtInsNamed(text: string, via?: Problem): BuiltIn[] {
  const name = text.trim().toLowerCase();
  const named = reductions.filter((known) =>
    ["all", known.name, `${known.name}:${known.from}`].includes(name),
  );
  if (named.length > 0 && via === undefined) return named.map((reduction) => builtIn([reduction]));
  const [from, to, extra] = name.split(":");
  if (to === undefined || extra !== undefined)
    throw new InputError(
      "",
      `expected all, FROM:TO, a name that \`list reductions\` shows, or a .js or .ts file; got ${quote(text)}${suggestion(name, ["all", ...reductions.map((known) => known.name)])}`,
    );
  const [source, target] = [from, to].map((problem) => parseProblem(problem, quote(text)));
  return [builtIn(within(quote(text), () => planRoute(source, { to: target, via }), ": "))];
}
