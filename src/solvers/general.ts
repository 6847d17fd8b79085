import type { Instance } from "../core/instance.js";
import { isGraphQuestion } from "../core/question.js";
import { definitionOf } from "../problems/catalogue.js";
import { modelOf, witnessFault } from "../problems/check.js";
import type { Definition } from "../problems/define.js";
import { encode } from "../problems/encoding/encode.js";
import type { Method } from "./method.js";
import { solveFormula } from "./sat/engine.js";

// The two methods that need nothing but a problem's own file.

export const satEngine: Method = {
  name: "sat-engine",
  summary: "CaDiCaL on the problem's model, with a proof of each NO that is checked step by step",
  problems: ({ model }) => model !== undefined,
  why: () => "the problem has a model",
  // The paper's problems are about counting and adding, at which their own methods are far better.
  onRequest: (question) => isGraphQuestion(question) || definitionOf(question).groups !== undefined,
  lastResort: () => true,
  decide(question, budget) {
    const { name, verbatim, rigid, program, decode } = modelOf(question);
    const { formula, valuesOf } = encode(program, budget);
    const result = solveFormula(formula, budget, rigid);
    if (result.answer === "yes") return { answer: "yes", solution: decode(valuesOf(result.isTrue)) };
    return {
      answer: "no",
      refutation: {
        kind: "lrat",
        strength: "stepwise",
        ...(!verbatim && { model: name }),
        proof: result.proof,
      },
    };
  },
};

export const everyCandidate: Method<Instance> = {
  name: "candidates",
  summary: "Tries everything that could be a witness, for a problem of your own that has no model",
  problems: ({ model, candidates }) => !model && candidates !== undefined,
  why: () => "the problem lists its candidates",
  decide(instance, budget) {
    const { candidates } = definitionOf(instance) as Required<Definition>;
    for (const witness of candidates(instance)) {
      budget.tick(32);
      if (!witnessFault(instance, witness)) return { answer: "yes", solution: witness.parts };
    }
    return { answer: "no", refutation: { kind: "candidates", strength: "replayed" } };
  },
};
