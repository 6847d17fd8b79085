import { counted } from "../core/words.js";
import { witnessToJson } from "../formats/certificate-json.js";
import { printDocument } from "../formats/json.js";
import type { Analysis, Comparison, Optimum } from "../lab/analyze/analyze.js";
import type { Quotient } from "../lab/analyze/quotient.js";
import { abridged, showId } from "../lab/describe.js";
import { labelled, page, table } from "./layout.js";

const MOST_IDS = 12;
const costs = ["max", "mean"] as const;

const yesNo = (fact: boolean | undefined) => (fact === undefined ? "unknown" : fact ? "yes" : "no");
const idList = (ids: readonly string[]) => abridged(ids.map(showId), MOST_IDS).join(", ");

function theoremCell({ theorem1 }: Comparison): string {
  if (!theorem1) return "-";
  const claim = theorem1.factor.equals(1) ? "ncp = ipp" : `ipp <= ncp < ${theorem1.factor.toFraction()} ipp`;
  return `${theorem1.holds ? "holds" : "FAILS"}: ${claim}`;
}

function outliersCell({ outliers, undecided }: Comparison): string {
  if (!outliers) return "unknown";
  const open = undecided?.length ? `${undecided.length} undecided` : "";
  return [idList(outliers), open].filter(Boolean).join("; ") || "none";
}

function showQuotient(problem: string, { vertices, edges }: Quotient): string {
  const lines = vertices.map(
    ({ id, weight, members }) => `${id} = {${idList(members)}}, weight ${weight.toFraction()}`,
  );
  const joins = edges.map(({ source, target, weight }) => `${source} - ${target} (${weight.toFraction()})`);
  const all = [...abridged(lines, 24), `edges: ${abridged(joins, 24).join(", ") || "none"}`];
  return [`Quotient graph of the ${problem} optimum:`, ...all].join("\n  ");
}

const optimaOf = (row: Analysis["rows"][number]): Optimum[] => [
  row.max.ipp,
  row.mean.ipp,
  row.max.ncp,
  row.mean.ncp,
];

/** The quotient graphs are shown when there is one k. */
export function showAnalysis({ vertices, connected, rows, supergeometric }: Analysis): string {
  const cells = rows.flatMap((row) =>
    costs.map((cost) => [
      `${row.k}`,
      cost,
      ...[row[cost].ipp, row[cost].ncp].map(({ value }) => value?.toFraction() ?? "unknown"),
      yesNo(row[cost].geometric),
      theoremCell(row[cost]),
      outliersCell(row[cost]),
    ]),
  );
  const unknowns = rows.flatMap((row) =>
    optimaOf(row).flatMap(({ instance, reason }) =>
      reason ? `${instance.problem} at k = ${row.k}: ${reason}` : [],
    ),
  );
  const verdicts = costs.map(
    (cost) =>
      `${cost} ${supergeometric[cost] === undefined ? "not settled by these k" : yesNo(supergeometric[cost])}`,
  );
  return page(
    `${counted(vertices, "vertex", "vertices")}, ${connected ? "connected" : "not connected, so Theorem 1 does not apply"}`,
    table([["k", "Cost", "ipp", "ncp", "Geometric", "Theorem 1", "Outliers"], ...cells]),
    `Supergeometric: ${verdicts.join(", ")}`,
    ...(rows.length === 1 ? optimaOf(rows[0]) : []).map(
      ({ instance, quotient }) => quotient && showQuotient(instance.problem, quotient),
    ),
    labelled("Unknown", unknowns),
  );
}

const quotientToJson = ({ vertices, edges }: Quotient) => ({
  vertices: vertices.map((vertex) => ({ ...vertex, weight: vertex.weight.toFraction() })),
  edges: edges.map((edge) => ({ ...edge, weight: edge.weight.toFraction() })),
});

/** What is not known is null. */
export function writeAnalysis({ vertices, connected, rows, supergeometric }: Analysis): string {
  const byCost = <T>(read: (cost: (typeof costs)[number]) => T) => ({
    max: read("max") ?? null,
    mean: read("mean") ?? null,
  });
  const toJson = (row: Analysis["rows"][number]) => {
    const byProblem = (read: (optimum: Optimum) => unknown) =>
      Object.fromEntries(optimaOf(row).map((optimum) => [optimum.instance.problem, read(optimum) ?? null]));
    return {
      k: `${row.k}`,
      optima: byProblem(({ value }) => value?.toFraction()),
      geometric: byCost((cost) => row[cost].geometric),
      theorem1: byCost((cost) => {
        const { theorem1 } = row[cost];
        return theorem1 && { factor: theorem1.factor.toFraction(), holds: theorem1.holds };
      }),
      outliers: byCost((cost) => row[cost].outliers),
      undecided: byCost((cost) => row[cost].undecided),
      witnesses: byProblem(({ value, witness }) => value && witness && witnessToJson(witness)),
      quotients: byProblem(({ quotient }) => quotient && quotientToJson(quotient)),
    };
  };
  return printDocument({
    vertices: `${vertices}`,
    connected,
    supergeometric: byCost((cost) => supergeometric[cost]),
    rows: rows.map(toJson),
  });
}
