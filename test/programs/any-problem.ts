// The wider types, as a program uses them.
import {
  type AnyInstance,
  certify,
  defineProblem,
  defineReduction,
  type FormulaInstance,
  not,
  Program,
  readInstance,
  reduce,
  solve,
  validate,
  verify,
} from "gadgetry";

const formula: FormulaInstance = readInstance("p cnf 2 2\n1 2 0\n-1 0\n", { problem: "3-sat" });
const table = reduce(formula, { to: "subset-sum" });
const instances: AnyInstance[] = [
  formula,
  table,
  { problem: "partition", numbers: [table.target, table.numbers[0]] },
];

/** Can the formula be met with at most k true variables? */
const fewTrue = defineProblem({
  name: "few-true",
  kind: "formula",
  parameters: { k: { scale: "count" } },
  isWitness: ({ clauses, k }, { parts: [trues] }) =>
    trues.length <= k &&
    clauses.every((clause) => clause.some((literal) => trues.includes(Math.abs(literal)) === literal > 0)),
  model({ variables, clauses, k }) {
    const program = new Program();
    const bits = Array.from({ length: variables }, () => program.variable());
    for (const clause of clauses)
      program.clause(clause.map((literal) => (literal > 0 ? bits[literal - 1] : not(bits[-literal - 1]))));
    program.atMost(bits, k);
    return { program, decode: (values) => [bits.filter((bit) => values[bit]).map((bit) => bit + 1)] };
  },
});
const anyCount = defineReduction({
  from: "sat",
  to: fewTrue,
  build: ({ variables, clauses }) => ({ variables, clauses, k: BigInt(variables) }),
  lift: (_, witness) => witness,
});

// @ts-expect-error: a formula has no numbers
formula.numbers;
// @ts-expect-error: the target of a subset-sum is a bigint
table.target satisfies number;

const chain = await certify({ ...formula, problem: "sat" }, { to: "few-true", with: [anyCount] });
const answers = await Promise.all(instances.map(async (instance) => (await solve(instance)).answer));
console.log(
  verify(chain, { with: [anyCount] }).status,
  (await validate(anyCount, { cases: 5 })).status,
  ...answers,
);
