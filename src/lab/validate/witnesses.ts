import { sum } from "../../core/exact.js";
import { type Instance, itemCount, partCount } from "../../core/instance.js";
import { memoised, range } from "../../core/lists.js";
import { writeOut } from "../../core/network.js";
import { measure, partOf } from "../../core/parts.js";
import { allowsOutliers } from "../../core/problems.js";
import {
  type GraphQuestion,
  isGraphQuestion,
  type NumberQuestion,
  pricingOf,
  questionOf,
  type Solution,
} from "../../core/question.js";
import { type Witness, witnessOf } from "../../core/witness.js";

/** Numbers or vertices. */
const MAX_ITEMS = 9;
export const MAX_WITNESSES = 500;

/** Sets of items are bit masks. A solution is `k` of them whose prices total at most `limit`. */
interface Rules {
  readonly count: number;
  readonly k: number;
  readonly outliers: boolean;
  readonly limit: bigint;
  price(members: number[]): bigint;
  solution(parts: number[][]): Solution;
}

function numberRules(question: NumberQuestion): Rules {
  const { problem, numbers } = question;
  const [count, k, total] = [numbers.length, partCount(question), sum(numbers)];
  function fits(members: number[]): boolean {
    const share = sum(members.map((i) => numbers[i]));
    if (problem === "subset-average") return share * BigInt(count) === total * BigInt(members.length);
    return share * BigInt(k) === total && (problem === "partition" || members.length * k === count);
  }
  const price = (members: number[]) => (fits(members) ? 0n : 1n);
  return { count, k, outliers: false, limit: 0n, price, solution: (parts) => parts };
}

function graphRules(question: GraphQuestion): Rules {
  const network = writeOut(question.network);
  const { price, limit } = pricingOf(question);
  return {
    count: network.weights.length,
    k: Number(question.k),
    outliers: allowsOutliers(question.problem),
    limit,
    price(members) {
      const { cut, weight } = measure(network, partOf(members).take);
      return price(cut, weight);
    },
    solution: (parts) => parts.map((part) => partOf(part.map((v) => network.owners[v]))),
  };
}

/** Every witness of a small instance, or undefined if it is too large or has too many. */
export function allWitnesses(instance: Instance): Witness[] | undefined {
  if (itemCount(instance) > MAX_ITEMS) return undefined;
  const question = questionOf(instance);
  const rules = isGraphQuestion(question) ? graphRules(question) : numberRules(question);
  const membersOf = memoised((set: number) => range(rules.count).filter((i) => set & (1 << i)));
  const priceOf = memoised((set: number) => rules.price(membersOf(set)));
  const found: number[][] = [];
  function extend(left: number, parts: number[], spent: bigint): void {
    const needed = rules.k - parts.length;
    if (found.length > MAX_WITNESSES || membersOf(left).length < needed) return;
    if (needed === 0) {
      if (left === 0 || rules.outliers) found.push(parts);
      return;
    }
    const lowest = left & -left;
    const others = left ^ lowest;
    if (rules.outliers) extend(others, parts, spent);
    for (let company = others; ; company = (company - 1) & others) {
      if (membersOf(others ^ company).length >= needed - 1) {
        const total = spent + priceOf(lowest | company);
        if (total <= rules.limit) extend(others ^ company, [...parts, lowest | company], total);
      }
      if (company === 0) return;
    }
  }
  extend(2 ** rules.count - 1, [], 0n);
  if (found.length > MAX_WITNESSES) return undefined;
  return found.map((parts) => witnessOf(instance, rules.solution(parts.map(membersOf))));
}
