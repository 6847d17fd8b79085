import { groupBy } from "../core/lists.js";
import type { Entry, Listing } from "../lab/list.js";
import { page, table } from "./layout.js";

/** `pad` is one reduction for each graph problem, and is shown once. */
function section(topic: string, entries: readonly (Entry & { constants?: readonly string[] })[]): string {
  const rows = groupBy(entries, ({ name }) => name).map(([{ name, summary, constants }]) => [
    name,
    constants?.length ? `${summary} [${constants.join(", ")}]` : summary,
  ]);
  return `${topic[0].toUpperCase()}${topic.slice(1)}\n${table(rows, "  ")}`;
}

export const showListing = (listing: Partial<Listing>): string =>
  page(...Object.entries(listing).map(([topic, entries]) => section(topic, entries)));
