import loadGlpk from "glpk.js/node";
import { nudged, plantedHalves, plantedTriples } from "../generators/planted.js";
import { type Random, seeded } from "../generators/random.js";
import { buildChain, type ChainOptions } from "../reductions/chain.js";
import { startBudget } from "../src/core/budget.js";
import type { NumberInstance } from "../src/core/instance.js";
import { graphProblems } from "../src/core/problems.js";
import { questionOf } from "../src/core/question.js";
import { verify } from "../src/index.js";
import { compareOpinion } from "../src/lab/cross-check.js";
import { solveExactly } from "../src/lab/solve.js";
import { formOpinion } from "../src/solvers/ilp/opinion.js";

import { median, printHeader, printRow } from "./measure.js";

const SECONDS = 10;
const SOURCES = 10;

type Draw = (random: Random) => NumberInstance;
type Row = [name: string, draw: Draw, chains: ChainOptions[]];

const trees: ChainOptions[] = [{ to: "ncp-max" }];
const spiders: ChainOptions[] = [{ to: "ipp-mean" }, { to: "ncp-mean" }];
const hubs: ChainOptions[] = graphProblems.map((to) => ({ to }));

const rows: Row[] = [
  ["three-partition, m = 3, B = 40", (random) => plantedTriples(3, 40n, random), trees],
  ["three-partition, m = 4, B = 100", (random) => plantedTriples(4, 100n, random), trees],
  ["equipartition, 8 numbers to 50", (random) => plantedHalves("equipartition", 8, 50n, random), spiders],
  [
    "equipartition, 8 numbers of 100 bits",
    (random) => plantedHalves("equipartition", 8, 2n ** 100n, random),
    spiders,
  ],
  [
    "equipartition, 10 numbers to 1,000",
    (random) => plantedHalves("equipartition", 10, 1000n, random),
    spiders,
  ],
  ["partition, 8 numbers to 50", (random) => plantedHalves("partition", 8, 50n, random), hubs],
  ["partition, 12 numbers of 100 bits", (random) => plantedHalves("partition", 12, 2n ** 100n, random), hubs],
];

/** A planted source is a YES. A NO is one that has been nudged until its answer changed. */
function sourceWith(answer: "yes" | "no", draw: Draw, random: Random): NumberInstance {
  let source = draw(random);
  while (solveExactly(source, startBudget(SECONDS)).answer !== answer) source = nudged(source, random);
  return source;
}

function timed<T>(times: number[], work: () => T): T {
  const start = performance.now();
  const result = work();
  times.push(performance.now() - start);
  return result;
}

const spread = (times: number[]) =>
  [median(times), Math.max(...times)].map((ms) => ms.toFixed(1)).join(" / ");

/** Times the exact methods beside GLPK on every stage of seeded YES and NO chains. */
export async function benchChains(): Promise<void> {
  const glpk = await loadGlpk();
  printHeader("Sources", "Stages", "Exact, ms", "Verify, ms", "GLPK, ms", "Agrees", "Inconclusive");
  for (const [name, draw, chains] of rows) {
    const random = seeded(name);
    const times = { exact: [], verify: [], glpk: [] };
    let agreed = 0;
    for (let i = 0; i < SOURCES; i++) {
      const answer = i % 2 === 0 ? "yes" : "no";
      const source = sourceWith(answer, draw, random);
      const targets = chains.flatMap((options) => buildChain(source, options).map(({ target }) => target));
      for (const instance of [source, ...targets]) {
        const claim = timed(times.exact, () => solveExactly(instance, startBudget(SECONDS)));
        const checked = timed(times.verify, () => verify(claim));
        const opinion = timed(times.glpk, () => formOpinion(glpk, questionOf(instance), SECONDS));
        const { status } = compareOpinion(opinion, answer);
        if (checked.answer !== answer || status === "disagrees")
          throw new Error(
            `${instance.problem} from ${source.numbers} is ${checked.answer}, and GLPK ${status}`,
          );
        if (status === "agrees") agreed++;
      }
    }
    printRow(
      name,
      times.exact.length,
      ...Object.values(times).map(spread),
      agreed,
      times.exact.length - agreed,
    );
  }
}
