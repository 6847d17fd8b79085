import type { Progress } from "../core/budget.js";
import { counted } from "../core/words.js";

export function progressLine({ seconds, steps, stage, method, done, between }: Progress): string {
  const [low, high] = (between ?? []).map((bound) => bound.toPrecision(6));
  return [
    `${seconds.toFixed(0)} s`,
    stage,
    method,
    done === undefined ? counted(Math.round(steps), "step") : `${Math.floor(100 * done)}% searched`,
    between && `optimum from ${low} to ${high}`,
  ]
    .filter(Boolean)
    .join(", ");
}
