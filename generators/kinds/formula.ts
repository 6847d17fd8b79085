import type { Formula } from "../../src/core/formula.js";
import { range } from "../../src/core/lists.js";
import type { Random } from "../../src/core/random.js";
import type { Outline } from "../../src/problems/define.js";
import { choices, type Sampler, sizeFor } from "./sampler.js";

const signed = (variable: number, random: Random) => (random.index(2) ? variable : -variable);

/** A clause on `width` different variables. */
export function randomClause(variables: number, width: number, random: Random): number[] {
  const chosen = new Set<number>();
  while (chosen.size < Math.min(width, variables)) chosen.add(1 + random.index(variables));
  return [...chosen].map((variable) => signed(variable, random));
}

/** Mostly two or three literals. At times one, or many, and then a variable may come twice. */
function oddClause(variables: number, random: Random): number[] {
  const width = [1, 2, 2, 2, 3, 3, 3, 3, 4, 5][random.index(10)];
  if (random.index(6) > 0) return randomClause(variables, width, random);
  return range(width).map(() => signed(1 + random.index(variables), random));
}

export const clausesAtThreshold = (variables: number, { clausesPerHundred = 426 }: Outline): number =>
  Math.round((clausesPerHundred * variables) / 100);

/** Few enough that a target with a few items for each clause can still be solved at once. */
const MOST_CLAUSES = 8;

/** The size of a formula is its count of clauses, and `most` bounds its variables. */
export const formulaSampler: Sampler<Formula> = {
  usual: () => ({ size: 4, most: 2n }),
  *all(size, most) {
    const variables = Number(most);
    const clauses = range(variables).reduce<number[][]>(
      (found, v) => found.flatMap((clause) => [clause, [...clause, v + 1], [...clause, -v - 1]]),
      [[]],
    );
    if (size === 1) for (const odd of [[], [[]], [[1, 1]], [[1, -1]]]) yield { variables, clauses: odd };
    const plain = clauses.slice(1).sort((a, b) => a.length - b.length);
    for (const chosen of choices(plain.length, size))
      yield { variables, clauses: chosen.map((c) => plain[c]) };
  },
  few(reach, random) {
    const variables = sizeFor(reach, 2, 5, random);
    return {
      variables,
      clauses: range(sizeFor(reach, 2, 5, random)).map(() => oddClause(variables, random)),
    };
  },
  nudged({ variables, clauses }, loosen, random) {
    const kept =
      loosen || clauses.length >= MOST_CLAUSES
        ? clauses.toSpliced(random.index(Math.max(1, clauses.length)), 1)
        : clauses;
    if (loosen) return { variables, clauses: kept };
    return {
      variables,
      clauses: kept.toSpliced(random.index(kept.length + 1), 0, oddClause(variables, random)),
    };
  },
  /** Fewer clauses, fewer literals, and the last variable merged into another. */
  *smaller(instance) {
    const { variables, clauses } = instance;
    for (const size of [2, 1])
      for (const dropped of choices(clauses.length, size))
        yield { ...instance, clauses: clauses.filter((_, c) => !dropped.includes(c)) };
    for (const [c, clause] of clauses.entries())
      for (const at of clause.keys())
        yield { ...instance, clauses: clauses.with(c, clause.toSpliced(at, 1)) };
    for (let into = variables - 1; into > 0; into--) {
      const merged = (literal: number) =>
        Math.abs(literal) === variables ? Math.sign(literal) * into : literal;
      yield { ...instance, variables: variables - 1, clauses: clauses.map((clause) => clause.map(merged)) };
    }
  },
  /** Here the size counts the variables. A problem that takes only some clauses, such as short ones, gets only those. */
  uniform(variables, _, random, problem, isValid) {
    function allowed(): number[] {
      for (let tries = 0; ; tries++) {
        const clause = randomClause(variables, Math.max(1, 3 - Math.floor(tries / 20)), random);
        if (tries > 60 || isValid({ variables, clauses: [clause] })) return clause;
      }
    }
    return { variables, clauses: range(clausesAtThreshold(variables, problem)).map(allowed) };
  },
  amounts: ({ clauses }) => clauses.map(() => 1n),
};
