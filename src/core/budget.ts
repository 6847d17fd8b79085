import { GaveUp, InputError } from "./errors.js";

const MEMORY_BYTES = 2 ** 30;
/** Reading the clock costs about as much as a few steps of the tightest loop. */
const TICKS_PER_LOOK = 1024;

/** The time and memory that one search or check may use. Its methods throw GaveUp. */
export interface Budget {
  /** Call once for each small step, or with the number of steps just taken. */
  tick(steps?: number): void;
  /** Call with the estimated size of a table as it grows. */
  hold(bytes: number): void;
  secondsLeft(): number;
}

export function checkTimeLimit(seconds: number): void {
  if (!(seconds > 0)) throw new InputError("time limit", `expected a positive number, got ${seconds}`);
}

export function startBudget(seconds: number): Budget {
  checkTimeLimit(seconds);
  const deadline = performance.now() + seconds * 1000;
  let ticks = 0;
  return {
    tick(steps = 1) {
      ticks += steps;
      if (ticks < TICKS_PER_LOOK) return;
      ticks = 0;
      if (performance.now() > deadline) throw new GaveUp(`the time limit of ${seconds} s ran out`);
    },
    hold(bytes) {
      if (bytes > MEMORY_BYTES) throw new GaveUp("a table would outgrow 1 GB");
    },
    secondsLeft: () => (deadline - performance.now()) / 1000,
  };
}
