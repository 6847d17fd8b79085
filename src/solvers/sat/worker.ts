import { type Budget, startBudget, TICKS_PER_LOOK } from "../../core/budget.js";
import { isOutOfRoom } from "../../core/errors.js";
import { serve } from "../../core/thread.js";
import { runCadical } from "./cadical.js";
import { Clauses } from "./clauses.js";
import type { Reply, Request } from "./engine.js";
import type { Packed } from "./pack.js";
import { proofFrom } from "./proof.js";

// The entry point of the thread that holds the SAT solver. It keeps to the limits on steps and memory by itself.
// The caller watches the clock, and ends the thread when time is up.

async function decide(formula: Packed, budget: Budget): Promise<Reply> {
  const clauses = Clauses.of(formula.literals);
  const given = clauses.count;
  const values = await runCadical(formula, clauses, budget);
  return values ? { values } : { proof: proofFrom(clauses, given, formula.names, budget) };
}

serve(async ({ formula, steps, megabytes, batches }: Request): Promise<Reply> => {
  const budget = startBudget(Number.POSITIVE_INFINITY, { steps, megabytes });
  const tick = (taken?: number): void => {
    try {
      budget.tick(taken);
    } finally {
      Atomics.store(batches, 0, Math.ceil(budget.steps() / TICKS_PER_LOOK));
    }
  };
  try {
    return await decide(formula, { ...budget, tick });
  } catch (error) {
    return {
      gaveUp: isOutOfRoom(error) ? error.message : `the SAT solver failed (${(error as Error).message})`,
    };
  }
});
