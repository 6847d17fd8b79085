// Written against the first release. It must keep compiling, unchanged, under strict.
import {
  type Certificate,
  certify,
  convert,
  defineProblem,
  defineReduction,
  draw,
  extract,
  type GraphWitness,
  generate,
  type InputFormat,
  type Instance,
  isGraphInstance,
  type Key,
  list,
  type NumberInstance,
  type OutputFormat,
  type Problem,
  type Proposal,
  type ReadOptions,
  type Refutation,
  readCertificate,
  readGraph,
  readInstance,
  readInstances,
  reduce,
  report,
  type SolveCertificate,
  type Strength,
  solve,
  type UserProblem,
  validate,
  verify,
  writeCertificate,
  writeInstance,
} from "gadgetry";

const kinds: Record<Problem, string> = {
  partition: "numbers",
  equipartition: "numbers",
  "three-partition": "numbers",
  "subset-average": "numbers",
  "ipp-max": "graph",
  "ipp-mean": "graph",
  "ncp-max": "graph",
  "ncp-mean": "graph",
};
const ranks: Record<Strength, number> = { short: 0, replayed: 1, transferred: 2 };

function sizeOf(instance: Instance): number {
  if (isGraphInstance(instance)) return instance.graph.vertices.length + Number(instance.k);
  const narrowed: NumberInstance = instance;
  return narrowed.numbers.length + (instance.origin ? sizeOf(instance.origin.source) : 0);
}

const strengthOf = (refutation: Refutation): number => ranks[refutation.strength];

const options: ReadOptions = { problem: "partition", format: "list" };
const format: InputFormat | undefined = options.format;
const source = readInstance("3 1 2", options);
const target = reduce(source, { to: "ncp-max" });
const chain = await certify(source, { to: "ncp-max", ilp: false });
const solved: Awaited<ReturnType<typeof solve>> = await solve(target);
const claims: SolveCertificate[] = [solved, ...chain.stages, generate("partition").certificate()];
const stored: Certificate = readCertificate(writeCertificate(chain));
const output: OutputFormat = "metis";
const program: Key["program"] = { from: "partition", to: "ncp-max" };

const evens: UserProblem<number, number> = defineProblem<number, number>({
  name: "subset-sum",
  candidates: (n) => [n >> 1],
  isWitness: (n, half) => 2 * half === n,
  instances: (size) => [size + 1],
});
const toOnes: Proposal = defineReduction({
  from: evens,
  to: "partition",
  constants: { c: { tight: () => 1n } },
  build: (n, { c }) => ({ problem: "partition", numbers: Array<bigint>(n).fill(c) }),
  extract: (_, { parts }) => parts[0].length,
});

export const results = [
  ...claims.map(({ instance, refutation }) => [
    kinds[instance.problem],
    sizeOf(instance),
    refutation && strengthOf(refutation),
  ]),
  ...verify(stored).stages.map(({ problem, strength }) => [kinds[problem], strength && ranks[strength]]),
  ...readInstances("1 1", options).map(({ instance }) => sizeOf(instance)),
  ...list().reductions.map(({ from, to }) => kinds[from] + kinds[to]),
  [source, target].filter(isGraphInstance).map(({ graph }) => graph.edges.length),
  [source, target].map(writeInstance),
  [...convert(target, output), ...convert(readGraph("a b"), "dot")],
  extract(target, solved.witness as GraphWitness).certificate?.instance.problem satisfies Problem | undefined,
  [draw(chain), draw(target), report(chain), format, kinds[program.from], toOnes.piece?.(0)],
];
console.log(verify(stored).status, (await validate(toOnes)).status);
