import { InputError, notOneOf } from "../core/errors.js";
import { type Instance, OWN } from "../core/instance.js";
import type { Problem } from "../core/problems.js";
import { binPacking } from "./bin-packing.js";
import { clique } from "./clique.js";
import { colouring } from "./colouring.js";
import type { Definition, Outline } from "./define.js";
import { equipartition } from "./equipartition.js";
import { hamiltonianCycle } from "./hamiltonian-cycle.js";
import { independentSet } from "./independent-set.js";
import { ippMax } from "./ipp-max.js";
import { ippMean } from "./ipp-mean.js";
import { knapsack } from "./knapsack.js";
import { maxCut } from "./max-cut.js";
import { naeThreeSat } from "./nae-three-sat.js";
import { ncpMax } from "./ncp-max.js";
import { ncpMean } from "./ncp-mean.js";
import { partition } from "./partition.js";
import { sat } from "./sat.js";
import { subsetAverage } from "./subset-average.js";
import { subsetSum } from "./subset-sum.js";
import { threeDMatching } from "./three-d-matching.js";
import { threePartition } from "./three-partition.js";
import { threeSat } from "./three-sat.js";
import { vertexCover } from "./vertex-cover.js";

export const problems: readonly Definition[] = [
  partition,
  equipartition,
  threePartition,
  subsetAverage,
  ippMax,
  ippMean,
  ncpMax,
  ncpMean,
  sat,
  threeSat,
  subsetSum,
  naeThreeSat,
  independentSet,
  vertexCover,
  clique,
  colouring,
  maxCut,
  threeDMatching,
  knapsack,
  binPacking,
  hamiltonianCycle,
];

/** Takes a name in any letter case, with spaces or underscores for its hyphens, or one of its other spellings. */
export function problemNamed(name: Problem, place: string, known = problems): Definition {
  const plain = (text: string) => `${text}`.trim().toLowerCase().replace(/[\s_]/g, "-");
  const found =
    known.find((problem) => problem.name === name) ??
    known.find((problem) => [problem.name, ...(problem.aliases ?? [])].map(plain).includes(plain(name)));
  if (found) return found;
  const error = notOneOf(
    place,
    known.map((problem) => problem.name),
    name,
  );
  throw /did you mean/.test(error.reason)
    ? error
    : new InputError(place, `${error.reason}; --with loads a problem of your own`);
}

export const definitionOf = (instance: Pick<Instance, "problem" | typeof OWN>): Definition =>
  (instance[OWN] as Definition | undefined) ?? problemNamed(instance.problem, "problem");

/** Makes the fields an instance of this problem. */
export const instanceOf = <Fields extends object>(problem: Outline, fields: Fields): Fields & Instance => ({
  ...fields,
  problem: problem.name,
  ...(problem.own && { [OWN]: problem }),
});
