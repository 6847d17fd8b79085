import { max, sum } from "../../../core/exact.js";
import { range } from "../../../core/lists.js";
import { mergeDown, outliersOf, partOf } from "../../../core/parts.js";
import { type GraphQuestion, mergesAllowed } from "../../../core/question.js";
import { unfoldParts } from "../../../core/twins.js";
import { type Cover, type Group, MAX_GROUP } from "../../cover/cover.js";
import { searchCover } from "../../cover/search.js";
import type { Method } from "../../method.js";
import { type Account, accountsOf, outlookOf } from "./ledger.js";

/** Grows a good part around each debtor, within |V| − k merges. Every other vertex can stand alone. */
function coverOf(question: GraphQuestion, accounts: readonly Account[]): Cover {
  const { network, bound } = question;
  const debtors = range(accounts.length).filter((c) => accounts[c].debtor);
  const edgeBetween = (a: number, b: number) =>
    network.links[accounts[a].vertices[0]].get(accounts[b].vertices[0]) ?? 0n;
  return {
    start: { left: accounts.map(({ count }) => count), spare: Number(mergesAllowed(question)) },
    spendsAll: false,
    finished: ({ left }) => debtors.every((c) => left[c] === 0),
    hopeless: (state) => outlookOf(accounts, state).slack < 0n,
    pivots(state) {
      // A vertex is also needed when the next best in its place would leave the debts unpaid.
      const { slack, firstOut } = outlookOf(accounts, state);
      const needed = (c: number) => accounts[c].debtor || accounts[c].gain - firstOut > slack;
      return range(accounts.length).filter((c) => state.left[c] > 0 && needed(c));
    },
    groups(state, pivot, tick) {
      const { slack, lastIn } = outlookOf(accounts, state);
      const left = state.left.with(pivot, state.left[pivot] - 1);
      const members = [pivot];
      const shortfall = (c: number) => (accounts[c].debtor ? lastIn : max(0n, lastIn - accounts[c].gain));

      /** `waste` is the slack used up so far, by merges that take in less than the best gains. */
      function* grow(from: number, excess: bigint, gain: bigint, waste: bigint): Generator<Group> {
        const spends = members.length - 1;
        const indebted = members.some((c) => accounts[c].debtor);
        if (excess <= 0n && indebted) yield { members: [...members], spends };
        const room = BigInt(state.spare - spends);
        for (let c = from; c < accounts.length && room > 0n; c++) {
          tick();
          const next = accounts[c];
          if (!next.debtor && (excess <= 0n || gain + room * next.gain < 0n)) return;
          const wasted = waste + (indebted ? shortfall(c) : 0n);
          const overpaid = next.debtor ? 0n : max(0n, gain + next.gain);
          if (left[c] === 0 || wasted + overpaid > slack) continue;
          const inside = sum(members.map((member) => edgeBetween(member, c)));
          left[c]--;
          members.push(c);
          yield* grow(c, excess + next.excess - 2n * bound.d * inside, gain + next.gain, wasted);
          members.pop();
          left[c]++;
        }
      }
      const { excess, gain, debtor } = accounts[pivot];
      return grow(0, excess, gain, debtor ? 0n : shortfall(pivot));
    },
  };
}

export const fewMerges: Method<GraphQuestion> = {
  name: "few-merges",
  summary: "Finds company for each vertex that cannot stand alone: graphs of any size with k close to |V|",
  problems: ["ncp-max"],
  why: (question) => `k is only ${mergesAllowed(question)} below the number of vertices`,
  obstacle: (question) =>
    mergesAllowed(question) > MAX_GROUP ? `needs k within ${MAX_GROUP} of the number of vertices` : undefined,
  lastResort: (question) => mergesAllowed(question) > question.k,
  decide(question, budget) {
    const { network, k } = question;
    const accounts = accountsOf(question);
    const classes = accounts.map(({ vertices }) => vertices);
    const result = searchCover(coverOf(question, accounts), budget);
    if ("cases" in result) {
      return { answer: "no", refutation: { kind: "merge-cases", strength: "replayed", classes, ...result } };
    }
    const grown = unfoldParts(
      network,
      classes,
      result.groups.map(({ members }) => partOf(members)),
    );
    const alone = [...outliersOf(network, grown).take].map(([v, count]) => partOf([v], count));
    return { answer: "yes", solution: mergeDown([...grown, ...alone], k) };
  },
};
