import { groupBy } from "../core/lists.js";
import type { Entry, Listing } from "../lab/list.js";
import { page, table } from "./layout.js";

type Shown = Entry & { constants?: readonly string[]; read?: boolean; written?: boolean };

/** `pad` is one reduction for each graph problem, and is shown once. */
function section(topic: string, entries: readonly Shown[]): string {
  const rows = groupBy(entries, ({ name }) => name).map(
    ([{ name, summary, constants = [], read, written }]) => {
      const notes = [...constants, read && "read", written && "written"].filter(Boolean);
      return [name, notes.length > 0 ? `${summary} [${notes.join(", ")}]` : summary];
    },
  );
  return `${topic[0].toUpperCase()}${topic.slice(1)}\n${table(rows, "  ")}`;
}

function mapSection(map: Required<Listing>["map"]): string {
  const rows = map.map(({ name, hardness, reducesTo }) => [
    name,
    hardness === "nothing" ? "your own" : hardness,
    reducesTo.length > 0 ? `-> ${reducesTo.join(", ")}` : "",
  ]);
  return `Map\n${table(rows, "  ")}`;
}

export const showListing = (listing: Partial<Listing>): string =>
  page(
    ...Object.entries(listing).map(([topic, entries]) =>
      topic === "map" ? mapSection(listing.map ?? []) : section(topic, entries as Shown[]),
    ),
  );
