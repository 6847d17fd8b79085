// The textbook problems by plain enumeration, written apart from the product's own checks.
import Fraction from "fraction.js";

const total = (values) => values.reduce((a, b) => a + b, 0n);

/** Every way to give each item one of `count` labels, as the list of items for each label. */
function* labellings(items, count) {
  if (items.length === 0) yield Array.from({ length: count }, () => []);
  else
    for (const groups of labellings(items.slice(0, -1), count))
      for (const [label, group] of groups.entries()) yield groups.with(label, [...group, items.at(-1)]);
}

function* subsets(items) {
  for (const [taken] of labellings(items, 2)) yield [taken];
}

function* subsetsOfSize(items, size) {
  if (size === 0) yield [[]];
  else
    for (const [i, item] of items.entries())
      for (const [rest] of subsetsOfSize(items.slice(i + 1), size - 1)) yield [[item, ...rest]];
}

/** Every order of the items that starts with those of `start`. */
function* orders(start, rest) {
  if (rest.length === 0) yield [start];
  for (const [i, item] of rest.entries()) yield* orders([...start, item], rest.toSpliced(i, 1));
}

const idsOf = ({ graph }) => graph.vertices.map(({ id }) => id);
const endsIn = (set, { source, target }) => set.includes(source) + set.includes(target);
const edgesInside = ({ graph }, set) => graph.edges.filter((edge) => endsIn(set, edge) === 2).length;
const vertexSets = (instance) => subsets(idsOf(instance));
const assignments = ({ variables }) => subsets(Array.from({ length: variables }, (_, v) => v + 1));
const positionSets = ({ numbers }) => subsets([...numbers.keys()]);
const truthsOf = (clause, trues) =>
  clause.map((literal) => trues.includes(Math.abs(literal)) !== literal < 0);
const sat = [assignments, ({ clauses }, [trues]) => clauses.every((c) => truthsOf(c, trues).includes(true))];

/** For each problem: what could be a witness, and whether it is one. */
export const textbook = {
  sat,
  "3-sat": sat,
  "nae-3-sat": [
    assignments,
    ({ clauses }, [trues]) => clauses.every((c) => new Set(truthsOf(c, trues)).size === 2),
  ],
  "subset-sum": [positionSets, ({ numbers, target }, [set]) => total(set.map((i) => numbers[i])) === target],
  knapsack: [
    positionSets,
    ({ numbers, values, capacity, target }, [set]) =>
      total(set.map((i) => numbers[i])) <= capacity && total(set.map((i) => values[i])) >= target,
  ],
  "bin-packing": [
    ({ numbers, k }) => labellings([...numbers.keys()], Math.min(Number(k), numbers.length)),
    ({ numbers, capacity }, bins) => bins.every((bin) => total(bin.map((i) => numbers[i])) <= capacity),
  ],
  "3d-matching": [
    ({ size, triples }) => subsetsOfSize([...triples.keys()], size),
    ({ size, triples }, [set]) =>
      [0, 1, 2].every((axis) => new Set(set.map((t) => triples[t][axis])).size === size),
  ],
  "independent-set": [
    vertexSets,
    (instance, [set]) => set.length >= instance.k && edgesInside(instance, set) === 0,
  ],
  clique: [
    vertexSets,
    (instance, [set]) =>
      set.length >= instance.k && 2 * edgesInside(instance, set) === set.length ** 2 - set.length,
  ],
  "vertex-cover": [
    vertexSets,
    ({ graph, k }, [set]) => set.length <= k && graph.edges.every((e) => endsIn(set, e) > 0),
  ],
  colouring: [
    (instance) => labellings(idsOf(instance), Math.min(Number(instance.k), idsOf(instance).length)),
    (instance, classes) => classes.every((set) => edgesInside(instance, set) === 0),
  ],
  "hamiltonian-cycle": [
    (instance) => orders(idsOf(instance).slice(0, 1), idsOf(instance).slice(1)),
    (instance, [order]) =>
      order.length >= 3 && order.every((id, i) => edgesInside(instance, [order.at(i - 1), id]) === 1),
  ],
  "max-cut": [
    (instance) => labellings(idsOf(instance), 2),
    ({ graph, bound }, [side]) =>
      graph.edges
        .reduce((cut, e) => (endsIn(side, e) === 1 ? cut.add(e.weight) : cut), new Fraction(0))
        .gte(bound),
  ],
};

/** Each candidate as a witness, with whether it is a right one. */
export function* judgedCandidates(instance) {
  const [candidates, isWitness] = textbook[instance.problem];
  const partOf = (part) => (instance.graph ? { take: new Map(part.map((id) => [id, 1n])), times: 1n } : part);
  for (const parts of candidates(instance)) yield [{ parts: parts.map(partOf) }, isWitness(instance, parts)];
}
