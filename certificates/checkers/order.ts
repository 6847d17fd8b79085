import { insist } from "../rejection.js";

export function checkOrder(order: readonly number[], count: number): void {
  insist(
    order.length === count && new Set(order).size === count && order.every((v) => v < count),
    "the order must list each vertex once",
  );
}
