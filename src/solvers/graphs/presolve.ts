import { asConnector, bypassConnectors } from "../../../certificates/simplifications/connectors.js";
import { dropIsolated } from "../../../certificates/simplifications/isolated.js";
import { GaveUp } from "../../core/errors.js";
import { ascending } from "../../core/exact.js";
import { complement } from "../../core/lists.js";
import { fanOf, verticesOf } from "../../core/network.js";
import { copyParts, type Part, partOf, renameParts } from "../../core/parts.js";
import { graphProblems } from "../../core/problems.js";
import type { GraphQuestion } from "../../core/question.js";
import { solutionFault } from "../../problems/check.js";
import { contractLeaves, regrowLeaves } from "../../problems/cuts/leaves.js";
import type { Decision, Method, Verdict } from "../method.js";
import { settleWith } from "./rounding.js";

// Each of these makes the question smaller, and hands it back to the other methods.

type Rule = { kind: "leaves" | "isolated" } | { kind: "connectors"; connectors: number[] };

function carryBack(
  rule: Rule,
  inner: Decision,
  restore: (parts: readonly Part<number>[]) => Verdict,
): Decision {
  const method = `${rule.kind}+${inner.method}`;
  if (inner.answer === "yes") return { ...inner, ...restore(inner.solution as Part<number>[]), method };
  const refutation = { ...rule, strength: inner.refutation.strength, inner: inner.refutation };
  return { ...inner, refutation, method };
}

export const leaves: Method<GraphQuestion> = {
  name: "leaves",
  summary: "Contracts each leaf that cannot stand alone, and solves what is left",
  problems: graphProblems,
  why: () => "some leaves cannot stand alone",
  equivalent: true,
  obstacle: (question) => (contractLeaves(question) ? undefined : "needs a leaf that cannot stand alone"),
  decide(question, _, delegate) {
    const { smaller, hosts } = contractLeaves(question) as NonNullable<ReturnType<typeof contractLeaves>>;
    return carryBack({ kind: "leaves" }, delegate(smaller), (parts) => ({
      answer: "yes",
      solution: regrowLeaves(question.network, hosts, parts),
    }));
  },
};

export const isolated: Method<GraphQuestion> = {
  name: "isolated",
  summary:
    "Takes the isolated vertices as free parts: settles ipp, and ncp when that refutes it or rounds to it",
  problems: graphProblems,
  why: () => "some vertices are isolated",
  obstacle: (question) => (dropIsolated(question) ? undefined : "needs isolated vertices, and fewer than k"),
  decide(question, _, delegate) {
    const { copies } = question.network;
    const { smaller, kept } = dropIsolated(question) as NonNullable<ReturnType<typeof dropIsolated>>;
    const free = complement(kept, copies.length).map((v) => partOf([v], copies[v]));
    return carryBack({ kind: "isolated" }, delegate(smaller), (parts) =>
      settleWith(question, [...renameParts(parts, (v) => kept[v]), ...free]),
    );
  },
};

/** The lightest connectors, if together they weigh less than any other linked vertex. Heavier ones would sway the answer. */
function lightConnectors(question: GraphQuestion): number[] {
  const { network } = question;
  const { weights, copies } = network;
  const linked = verticesOf(network).filter((v) => fanOf(network, v) > 0);
  const chosen = new Set<number>();
  let total = 0n;
  for (const v of linked.sort((a, b) => ascending(weights[a], weights[b]))) {
    const link = asConnector(question, v);
    if (!link || chosen.has(link[0]) || chosen.has(link[1])) return weights[v] > total ? [...chosen] : [];
    chosen.add(v);
    total += weights[v] * copies[v];
  }
  return [];
}

export const connectors: Method<GraphQuestion> = {
  name: "connectors",
  summary:
    "Turns very light vertices of degree 2 into edges, and solves what is left unless their weight decides",
  problems: graphProblems,
  why: () => "some vertices of degree 2 are very light",
  obstacle: (question) =>
    lightConnectors(question).length > 0 ? undefined : "needs very light vertices of degree 2",
  decide(question, _, delegate) {
    const light = lightConnectors(question);
    const { smaller, kept } = bypassConnectors(question, light) as NonNullable<
      ReturnType<typeof bypassConnectors>
    >;
    return carryBack({ kind: "connectors", connectors: light }, delegate(smaller), (parts) => {
      const solution = copyParts(renameParts(parts, (v) => kept[v]));
      const homes = new Map(solution.flatMap(({ take }) => [...take.keys()].map((v) => [v, take])));
      for (const v of light) {
        const [a, b] = asConnector(question, v) as NonNullable<ReturnType<typeof asConnector>>;
        (homes.get(a) ?? homes.get(b))?.set(v, question.network.copies[v]);
      }
      if (solutionFault(question, solution))
        throw new GaveUp("the answer turns on where the light vertices go");
      return { answer: "yes", solution };
    });
  },
};
