import type { SolveCertificate } from "../../certificates/evidence.js";
import { families, hardPresets } from "../../generators/catalogue.js";
import type { Family, Request } from "../../generators/family.js";
import { fitsTriples } from "../../generators/from-triples.js";
import { usualBits } from "../../generators/hard-point.js";
import { hasRoomForResidues } from "../../generators/modular.js";
import { InputError, quote, suggestion } from "../core/errors.js";
import { roughly } from "../core/exact.js";
import type { Instance, Recipe } from "../core/instance.js";
import { checkWithin, type Limits } from "../core/limits.js";
import { isGraphProblem, type Problem, parseProblem, strideOf } from "../core/problems.js";
import { seeded } from "../core/random.js";
import { budgetFor, type EffortOptions, effortOf } from "./effort.js";
import { solveExactly } from "./solve.js";

export interface GenerateOptions
  extends Pick<EffortOptions, "timeLimit" | "memoryLimit" | "onProgress">,
    Limits {
  /** Numbers or vertices. Default 12. */
  readonly size?: number;
  /** The bit length of the largest number or weight. Default: the hard point for numbers, and 4 for graphs. */
  readonly bits?: number;
  /** The largest number or weight, in place of `bits`. */
  readonly max?: bigint;
  /** Default: a quarter of the size for subset-average, and 2 for graphs. */
  readonly k?: bigint;
  /** Guarantees this answer. */
  readonly answer?: "yes" | "no";
  /** One of the names that `list` gives. Default: one that can give the answer. */
  readonly family?: string;
  /** Supplies the family, the size and the bits. */
  readonly preset?: "hard";
  /** Default 0. */
  readonly seed?: string | number;
}

export interface Generated {
  /** Its `recipe` says how to make it again. */
  readonly instance: Instance;
  /** Its answer with the evidence. Where no answer was asked for, this may have to solve it, and may come out unknown. */
  certificate(): SolveCertificate;
}

function withPreset(problem: Problem, options: GenerateOptions): GenerateOptions {
  if (options.preset === undefined) return options;
  if (options.preset !== "hard")
    throw new InputError("--preset", `expected hard, got ${quote(options.preset)}`);
  if (isGraphProblem(problem))
    throw new InputError("--preset", "the graph families are easy; reduce a number problem's preset");
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...hardPresets[problem][options.answer ?? "yes"], ...Object.fromEntries(given) };
}

/** Past 24 numbers, only one family of subset-average has both answers. */
function withLargeFamily(problem: Problem, options: GenerateOptions): GenerateOptions {
  const { size = 0, k = BigInt(size >> 2), family, answer } = options;
  const needed =
    problem === "subset-average" &&
    answer &&
    !family &&
    Number.isInteger(size) &&
    size > 24 &&
    fitsTriples({ size, k });
  return needed ? { ...options, family: "triples" } : options;
}

function checkCount(place: string, value: number): void {
  if (!Number.isInteger(value) || value < 1)
    throw new InputError(place, `expected a positive integer, got ${value}`);
}

function kFor(problem: Problem, size: number, { k, family }: GenerateOptions): bigint | undefined {
  if (problem !== "subset-average" && !isGraphProblem(problem)) {
    if (k !== undefined) throw new InputError("--k", `${problem} takes no k`);
    return undefined;
  }
  const usual = family === "example-1" ? size - 1 : Math.max(2, problem === "subset-average" ? size >> 2 : 0);
  if (k !== undefined && (k < 1n || k > size))
    throw new InputError("--k", `expected 1 to ${size}, the size, got ${k}`);
  return k ?? BigInt(Math.max(1, Math.min(usual, size)));
}

function requestOf(problem: Problem, options: GenerateOptions): Omit<Request, "solve"> {
  const { size = 12, max, answer } = options;
  checkCount("--size", size);
  const entries = isGraphProblem(problem) ? 2 * size : size;
  checkWithin(
    options,
    "maxEntries",
    entries,
    "--size",
    `the instance would have ${roughly(BigInt(entries))} entries`,
  );
  const multiple = strideOf(problem);
  if (size % multiple !== 0)
    throw new InputError("--size", `${problem} needs a multiple of ${multiple} numbers, got ${size}`);
  if (answer !== undefined && answer !== "yes" && answer !== "no")
    throw new InputError("--answer", `expected yes or no, got ${answer}`);
  if (max !== undefined && options.bits !== undefined)
    throw new InputError("--max", "give it or --bits, not both");
  if (max !== undefined && max < 1n) throw new InputError("--max", `expected a positive integer, got ${max}`);
  const k = kFor(problem, size, options);
  const bits =
    max?.toString(2).length ??
    options.bits ??
    (isGraphProblem(problem) ? 4 : usualBits(problem, options.family, size, k));
  checkCount("--bits", bits);
  const digits = Math.ceil(bits * Math.log10(2));
  checkWithin(options, "maxDigits", digits, "--bits", `a number would have ${digits} digits`);
  const megabytes = (entries * digits) / 2 ** 20;
  checkWithin(
    options,
    "maxMegabytes",
    megabytes,
    "--bits",
    `${size} numbers of ${bits} bits would take ${Math.round(megabytes)} MB`,
  );
  return { problem, size, most: max ?? 2n ** BigInt(bits) - 1n, k, answer };
}

function usualFamily(request: Omit<Request, "solve">): string {
  const { problem, answer } = request;
  if (isGraphProblem(problem)) return "tree";
  if (answer && (problem === "partition" || problem === "equipartition") && hasRoomForResidues(request))
    return "modular";
  return answer === "yes" ? "planted" : "uniform";
}

function familyNamed(name: string, problem: Problem): Family {
  const known = families.filter(({ problems }) => problems.includes(problem));
  const family = known.find((candidate) => candidate.name === name.toLowerCase());
  if (family) return family;
  const names = known.map((other) => other.name);
  throw new InputError(
    "--family",
    `${problem} has ${names.join(", ")}; got ${quote(name)}${suggestion(name, names)}`,
  );
}

/** Draws an instance. The same options always give the same one. Parameters that cannot be met are an InputError. */
export function generate(name: Problem, given: GenerateOptions = {}): Generated {
  const problem = parseProblem(name, "problem");
  const options = withLargeFamily(problem, withPreset(problem, given));
  const request = requestOf(problem, options);
  const { size, most, k, answer } = request;
  const family = familyNamed(options.family ?? usualFamily(request), problem);
  const seed = `${options.seed ?? 0}`;
  const budget = budgetFor(effortOf(options));
  function solve(instance: Instance): SolveCertificate {
    const claim = solveExactly(instance, budget);
    if (claim.answer !== "unknown") return claim;
    throw new InputError("--size", `the answer cannot be guaranteed, as the solver stopped: ${claim.reason}`);
  }
  const stream = [problem, family.name, size, family.paired ? "" : (answer ?? ""), seed].join(" ");
  const drawn = family.draw({ ...request, solve }, seeded(stream));
  const parameters = Object.entries({ size, max: most, k, answer }).filter(
    ([, value]) => value !== undefined,
  );
  const recipe: Recipe = {
    family: family.name,
    seed,
    parameters: Object.fromEntries(parameters.map(([key, value]) => [key, `${value}`])),
  };
  const instance = { ...drawn.instance, recipe };
  return {
    instance,
    certificate: () => (drawn.answer ? { ...drawn, instance } : solveExactly(instance, budget)),
  };
}
