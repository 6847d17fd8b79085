// The optima of the textbook problems that have methods of their own, by trying everything.
import Fraction from "fraction.js";

const total = (values) => values.reduce((a, b) => a + b, 0n);
const subsets = (items) => items.reduce((all, item) => all.flatMap((set) => [set, [...set, item]]), [[]]);
const largest = (values) => values.map((value) => new Fraction(value)).reduce((a, b) => (a.gte(b) ? a : b));
const vertexSets = ({ vertices }) => subsets(vertices.map(({ id }) => id));
const edgesWith = (count, set, { edges }) =>
  edges.filter(({ source, target }) => set.includes(source) + set.includes(target) === count);
const largestSet = (graph, isGood) =>
  largest(vertexSets(graph).flatMap((set) => (isGood(set) ? [set.length] : [])));

function fewestBins([x, ...rest], capacity, loads) {
  if (x === undefined) return loads.length;
  const ways = [...loads.map((load, i) => loads.with(i, load + x)), [...loads, x]];
  const fitting = ways.filter((way) => way.every((load) => load <= capacity));
  return Math.min(...fitting.map((way) => fewestBins(rest, capacity, way)));
}

const optima = {
  clique: ({ graph }) =>
    largestSet(graph, (set) => 2 * edgesWith(2, set, graph).length === set.length * (set.length - 1)),
  "independent-set": ({ graph }) => largestSet(graph, (set) => edgesWith(2, set, graph).length === 0),
  "vertex-cover": ({ graph }) => optima["independent-set"]({ graph }).neg().add(graph.vertices.length),
  "max-cut": ({ graph }) =>
    largest(
      vertexSets(graph).map((side) =>
        edgesWith(1, side, graph).reduce((cut, { weight }) => cut.add(weight), new Fraction(0)),
      ),
    ),
  knapsack: ({ numbers, values, capacity }) =>
    largest(
      subsets([...numbers.keys()])
        .filter((set) => total(set.map((i) => numbers[i])) <= capacity)
        .map((set) => total(set.map((i) => values[i]))),
    ),
  "bin-packing": ({ numbers, capacity }) =>
    numbers.some((x) => x > capacity) ? undefined : new Fraction(fewestBins(numbers, capacity, [])),
};

export const hasBruteBest = ({ problem }) => Object.hasOwn(optima, problem);

/** Undefined when there is no solution at all. */
export const bruteBest = (instance) => optima[instance.problem](instance);

/** Whether an answer, or an optimum, is the true one. */
export function agreesWithBrute({ instance, answer, value }) {
  const [best, goal] = [bruteBest(instance), instance.k ?? instance.bound ?? instance.target];
  if (!best) return answer === "no";
  if (goal === undefined) return answer === "yes" && best.equals(value);
  const reached = ["vertex-cover", "bin-packing"].includes(instance.problem)
    ? best.lte(goal)
    : best.gte(goal);
  return answer === (reached ? "yes" : "no");
}
