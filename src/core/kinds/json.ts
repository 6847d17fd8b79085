import { jsonOf, textOfData } from "../plain.js";
import type { Kind } from "./kind.js";

const withSortedKeys = (_: string, value: unknown) =>
  typeof value === "object" && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Whatever a user's problem says. Nothing is known of its parts, so it is neither shuffled nor shrunk. */
export const jsonKind: Kind<{ readonly data: unknown }> = {
  noun: "plain JSON",
  fields: ["data"],
  check() {},
  count: ({ data }) => BigInt(textOfData(data).length),
  items: () => [],
  facts: ({ data }) => [["the data", JSON.stringify(jsonOf(data), withSortedKeys)]],
  isPart: () => true,
  strayIn: (_, { parts }) => (parts.length === 1 ? undefined : `expected 1 part, got ${parts.length}`),
};
