import loadGlpk from "glpk.js/node";
import { buildChain, type ChainOptions } from "../reductions/chain.js";
import { startBudget } from "../src/core/budget.js";
import { graphProblems, type NumberProblem } from "../src/core/problems.js";
import { questionOf } from "../src/core/question.js";
import { type GenerateOptions, generate, verify } from "../src/index.js";
import { compareOpinion } from "../src/lab/cross-check.js";
import { solveExactly } from "../src/lab/solve.js";
import { formOpinion } from "../src/solvers/ilp/opinion.js";

import { median, printHeader, printRow } from "./measure.js";

const SECONDS = 10;
const SOURCES = 10;

type Row = [name: string, problem: NumberProblem, draw: GenerateOptions, chains: ChainOptions[]];

const trees: ChainOptions[] = [{ to: "ncp-max" }];
const spiders: ChainOptions[] = [{ to: "ipp-mean" }, { to: "ncp-mean" }];
const hubs: ChainOptions[] = graphProblems.map((to) => ({ to }));

const rows: Row[] = [
  ["three-partition, m = 3, B = 39", "three-partition", { size: 9, max: 19n }, trees],
  ["three-partition, m = 4, B = 99", "three-partition", { size: 12, max: 49n }, trees],
  ["equipartition, 8 numbers to 50", "equipartition", { size: 8, max: 50n }, spiders],
  ["equipartition, 8 numbers of 100 bits", "equipartition", { size: 8, bits: 100 }, spiders],
  ["equipartition, 10 numbers to 1,000", "equipartition", { size: 10, max: 1000n }, spiders],
  ["partition, 8 numbers to 50", "partition", { size: 8, max: 50n }, hubs],
  ["partition, 12 numbers of 100 bits", "partition", { size: 12, bits: 100 }, hubs],
];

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
  for (const [name, problem, draw, chains] of rows) {
    const times = { exact: [], verify: [], glpk: [] };
    let agreed = 0;
    for (let i = 0; i < SOURCES; i++) {
      const answer = i % 2 === 0 ? "yes" : "no";
      const source = generate(problem, { ...draw, answer, seed: i }).instance;
      const targets = chains.flatMap((options) => buildChain(source, options).map(({ target }) => target));
      for (const instance of [source, ...targets]) {
        const claim = timed(times.exact, () => solveExactly(instance, startBudget(SECONDS)));
        const checked = timed(times.verify, () => verify(claim));
        const opinion = timed(times.glpk, () => formOpinion(glpk, questionOf(instance), SECONDS));
        const { status } = compareOpinion(opinion, answer);
        if (checked.answer !== answer || status === "disagrees")
          throw new Error(
            `${instance.problem} from ${name}, seed ${i}, is ${checked.answer}, and GLPK ${status}`,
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
