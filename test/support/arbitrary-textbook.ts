// Small instances of the textbook problems, with the degenerate ones: a k of 0 or past n, lone vertices, no triples.
import fc from "fast-check";
import Fraction from "fraction.js";
import { formulaInstance, subsetSumInstance } from "./arbitrary.js";

const whole = (min, max) => fc.integer({ min, max }).map(BigInt);
const numbers = (length) => fc.array(whole(1, 9), { minLength: length ?? 1, maxLength: length ?? 5 });

/** A weight of 0 is no edge. */
const graph = (weights, most) =>
  fc.integer({ min: 1, max: most }).chain((n) => {
    const ids = Array.from({ length: n }, (_, v) => `${n - v}`);
    const pairs = ids.flatMap((source, i) => ids.slice(0, i).map((target) => ({ source, target })));
    return fc.tuple(...pairs.map(() => fc.constantFrom(...weights))).map((drawn) => ({
      vertices: ids.map((id) => ({ id, weight: new Fraction(1) })),
      edges: pairs.flatMap((pair, e) => (drawn[e] ? { ...pair, weight: new Fraction(drawn[e]) } : [])),
    }));
  });

const triples = (size) =>
  size === 0
    ? fc.constant([])
    : fc.array(fc.tuple(...[0, 1, 2].map(() => fc.nat(size - 1))), { maxLength: 7, size: "max" });

function fieldsOf({ name, kind, parameters }, most) {
  if (kind === "triples")
    return fc.nat(3).chain((size) => fc.record({ size: fc.constant(size), triples: triples(size) }));
  if (kind === "valued")
    return numbers().chain((list) =>
      fc.record({
        numbers: fc.constant(list),
        values: numbers(list.length),
        capacity: whole(0, 15),
        target: whole(0, 15),
      }),
    );
  if (kind === "numbers") return fc.record({ numbers: numbers(), capacity: whole(0, 15), k: whole(0, 6) });
  if (name === "max-cut")
    return fc.record({
      graph: graph([0, 1, 2, "2/3"], most),
      bound: fc.nat(12).map((n) => new Fraction(n, 2)),
    });
  return fc.record({ graph: graph([0, 1, 1], most), ...(parameters?.k && { k: whole(0, most + 1) }) });
}

export function textbookInstance(problem, vertices = 5) {
  if (problem.kind === "formula") return formulaInstance(problem.name);
  if (problem.name === "subset-sum") return subsetSumInstance();
  return fieldsOf(problem, vertices).map((fields) => ({ problem: problem.name, ...fields }));
}
