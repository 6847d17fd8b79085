// The entry point of a thread that helps with a search. The caller keeps the time, and ends the thread.
import { workerData } from "node:worker_threads";
import { startBudget } from "../../core/budget.js";
import { hubChoices } from "../graphs/two-sides/sides.js";
import { classByClass } from "../numbers/residue-classes/search.js";
import { type SlicedSearch, takeSlices } from "./slices.js";

const searches: readonly SlicedSearch<never, unknown>[] = [classByClass, hubChoices];

const { name, input, board, megabytes } = workerData;
const sliced = searches.find((known) => known.name === name);
if (!sliced) throw new Error(`no search is named ${name}`);
takeSlices(sliced.prepare(input as never, startBudget(Number.POSITIVE_INFINITY, { megabytes })), board);
