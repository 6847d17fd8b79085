import { fraction, sum } from "../core/exact.js";
import { type GraphInstance, type Instance, isGraphInstance, type NumberInstance } from "../core/instance.js";
import { networkOf } from "../core/network.js";
import { type Part, ratioOf } from "../core/parts.js";
import { byPosition, type GraphWitness, type NumberWitness, type Witness } from "../core/witness.js";
import { abridged, counted } from "./layout.js";

const MOST_LINES = 24;
const MOST_TERMS = 16;

function numberLines({ problem, numbers }: NumberInstance, { parts }: NumberWitness): string[] {
  return parts.map((part) => {
    const values = part.map((position) => numbers[position]);
    const average = fraction(sum(values), BigInt(values.length)).toFraction();
    const line = `${abridged(values.map(String), MOST_TERMS).join(" + ")} = ${sum(values)}`;
    return problem === "subset-average" ? `${line}, average ${average}` : line;
  });
}

/** An id that could be misread, or could steer a terminal, is quoted. */
export const showId = (id: string) => (/^[\p{L}\p{N}_.'-]+$/u.test(id) ? id : JSON.stringify(id));

function describe({ take, times }: Part): string {
  const members = [...take].map(([id, count]) => (count > 1n ? `${showId(id)} x${count}` : showId(id)));
  return `${times > 1n ? `${counted(times, "part")} ` : ""}{${abridged(members, MOST_TERMS).join(", ")}}`;
}

/** Parts of several vertices come first, as they are the ones that tell something. */
function graphLines({ graph }: GraphInstance, witness: GraphWitness): string[] {
  const network = networkOf(graph);
  const parts = witness.parts.toSorted((a, b) => b.take.size - a.take.size);
  return byPosition(graph, parts).map(
    (part, i) => `${describe(parts[i])}, ratio ${ratioOf(network, part).toFraction()}`,
  );
}

/** A witness in the instance's own numbers or ids. */
export function showWitness(title: string, instance: Instance, witness: Witness): string {
  const lines = isGraphInstance(instance)
    ? graphLines(instance, witness as GraphWitness)
    : numberLines(instance, witness as NumberWitness);
  return [title, ...abridged(lines, MOST_LINES)].join("\n  ");
}
