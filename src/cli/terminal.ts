import type { Progress } from "../core/budget.js";
import { progressLine } from "../views/progress.js";

export const exitCodes = { done: 0, checkFailed: 1, badInput: 2, unknown: 3 } as const;

/** Keeps the graver of two outcomes: a failed check outweighs an unknown. */
export function conclude(outcome: keyof typeof exitCodes): void {
  if (outcome !== "done" && process.exitCode !== exitCodes.checkFailed) process.exitCode = exitCodes[outcome];
}

let statusShown = false;

/** Rewrites the last line of a terminal. An empty line clears it. */
export function showStatus(line: string): void {
  if ((line === "" && !statusShown) || !process.stderr.isTTY) return;
  process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  statusShown = line !== "";
}

export function showProgress(progress: Progress): void {
  if (progress.seconds >= 1) showStatus(progressLine(progress));
}

/** One line on standard error. A control character from a user's file could steer the terminal, so none is passed on. */
export function notice(line: string): void {
  showStatus("");
  process.stderr.write(`gadgetry: ${line.replace(/\s*\p{Cc}+\s*/gu, " ")}\n`);
}

export const warn = (warning: string): void => notice(`warning: ${warning}`);
