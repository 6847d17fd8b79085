import { InputError, quote } from "../core/errors.js";
import { copiesOf, vertexCount } from "../core/graph.js";
import { type Instance, isGraphInstance } from "../core/instance.js";
import { groupBy } from "../core/lists.js";
import { partOf } from "../core/parts.js";
import { type Witness, witnessOf } from "../core/witness.js";
import { witnessFromJson } from "./certificate-json.js";
import { isObject, parseJson } from "./json.js";
import { exportedModel } from "./programs/export.js";
import { type Report, reportInJson, reportInText } from "./programs/solutions/report.js";
import { checkedValues } from "./programs/solutions/values.js";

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

function readSolution(instance: Instance, report: Report): Offer {
  if ("fault" in report) return report;
  const model = exportedModel(instance);
  const checked = checkedValues(model, report);
  return "fault" in checked ? checked : { witness: witnessOf(instance, model.decode(checked.values)) };
}

/** Reads a native witness or certificate, an outside solver's solution to an exported program, or a part file. */
export function readWitness(instance: Instance, text: string): Offer {
  const json = /^\s*[{[]/.test(text) ? parseJson(text) : undefined;
  const report = json ? reportInJson(json) : reportInText(text);
  if (report) return readSolution(instance, report);
  return json ? readNative(instance, json) : readPartFile(instance, text);
}
