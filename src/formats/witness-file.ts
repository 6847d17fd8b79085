import { InputError, quote } from "../core/errors.js";
import { copiesOf, vertexCount } from "../core/graph.js";
import { type Instance, isGraphInstance } from "../core/instance.js";
import { groupBy } from "../core/lists.js";
import { partOf } from "../core/parts.js";
import { type Witness, witnessOf } from "../core/witness.js";
import { witnessFromJson } from "./certificate-json.js";
import { isObject, parseJson } from "./json.js";
import { exportedModel, nameOf } from "./programs/export.js";
import { readReport, valuesFor } from "./programs/solution.js";

/** A witness that is not yet checked, or why the file holds none. */
export type Offer = { readonly witness: Witness } | { readonly fault: string };

/** A METIS part file has the part of each vertex, in order. A negative part is for an outlier. */
function readPartFile(instance: Instance, text: string): Offer {
  const labels = text.trim().split(/\s+/);
  const stray = labels.find((label) => !/^-?\d+$/.test(label));
  if (stray !== undefined)
    throw new InputError(
      "",
      `expected a witness, a solver's solution or a METIS part file; got ${quote(stray)}`,
    );
  const [count, items] = isGraphInstance(instance)
    ? [vertexCount(instance.graph), "vertices"]
    : [instance.numbers.length, "numbers"];
  if (BigInt(count) !== BigInt(labels.length))
    throw new InputError("", `expected a part for each of the ${count} ${items}, got ${labels.length}`);
  const parts = groupBy(labels.keys(), (i) => Number(labels[i])).filter(([i]) => Number(labels[i]) >= 0);
  if (!isGraphInstance(instance)) return { witness: { parts } };
  const owners = instance.graph.vertices.flatMap((vertex) =>
    Array<string>(Number(copiesOf(vertex))).fill(vertex.id),
  );
  return { witness: { parts: parts.map((part) => partOf(part.map((i) => owners[i]))) } };
}

function readNative(instance: Instance, json: unknown): Offer {
  const claim = isObject(json) && Array.isArray(json.stages) ? json.stages.at(-1) : json;
  if (isObject(claim) && "answer" in claim && !claim.witness)
    return { fault: "the certificate has no witness" };
  const witness = isObject(claim) ? (claim.witness ?? claim) : { parts: claim };
  if (!isObject(witness) || !Array.isArray(witness.parts))
    throw new InputError("parts", "missing; expected a witness or a certificate");
  return { witness: witnessFromJson(instance, witness.parts) };
}

/** Reads a native witness or certificate, an outside solver's solution to an exported program, or a part file. */
export function readWitness(instance: Instance, text: string): Offer {
  if (/^\s*[{[]/.test(text)) return readNative(instance, parseJson(text));
  const report = readReport(text);
  if (!report) return readPartFile(instance, text);
  if ("says" in report) return { fault: `the solver gives no solution, but says ${quote(report.says)}` };
  const { program, decode } = exportedModel(instance);
  const values = valuesFor(program.upper, report);
  const stray = values.findIndex((value, v) => value < 0n || value > program.upper[v]);
  if (stray >= 0)
    return { fault: `${nameOf(stray)} is ${values[stray]}, and not from 0 to ${program.upper[stray]}` };
  const broken = program.rows.findIndex(({ terms, sense, limit }) => {
    const total = terms.reduce((subtotal, [v, coefficient]) => subtotal + coefficient * values[v], 0n);
    return sense === "=" ? total !== limit : total > limit;
  });
  if (broken >= 0) return { fault: `in exact arithmetic, the solution breaks the row r${broken + 1}` };
  return { witness: witnessOf(instance, decode(values)) };
}
