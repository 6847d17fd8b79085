// Whatever is done to a certificate, verify accepts no claim that brute force contradicts.
import { expect, test } from "vitest";
import { argumentSchema } from "../certificates/evidence.js";
import { seeded } from "../src/core/random.js";
import { InputError, readCertificate, verify } from "../src/index.js";
import { bruteAnswer, bruteOptimum } from "./support/brute.js";
import { agreesWithBrute, hasBruteBest } from "./support/brute-optima.js";
import { fixtures, textbookFixtures } from "./support/helpers.js";

const originals = Object.entries({ ...fixtures("valid"), ...textbookFixtures() });

/** Every place in the JSON, as its holder and its key. */
const placesIn = (json) =>
  typeof json === "object" && json !== null
    ? Object.keys(json).flatMap((key) => [[json, key], ...placesIn(json[key])])
    : [];

function changed(value, random) {
  const step = (n) => [n + 1n, n - 1n, 2n * n, n / 2n, n + 2n][random.index(5)];
  if (typeof value === "number") return Number(step(BigInt(value)));
  if (Array.isArray(value))
    return random.index(2)
      ? value.toSpliced(random.index(value.length + 1), 1)
      : [...value, ...random.shuffled(value).slice(0, 1)];
  if (value === "yes" || value === "no") return value === "yes" ? "no" : "yes";
  if (/^(ipp|ncp)-/.test(value)) return random.shuffled(["ipp-max", "ipp-mean", "ncp-max", "ncp-mean"])[0];
  if (/^(equi)?partition$/.test(value)) return value === "partition" ? "equipartition" : "partition";
  if (typeof value !== "string" || !/\d/.test(value)) return undefined;
  let skip = random.index(value.match(/\d+/g).length);
  return value.replace(/\d+/g, (digits) => (skip-- === 0 ? `${step(BigInt(digits))}` : digits));
}

/** Half the time the instance changes under its evidence, which is how a claim turns false. */
function mutate(json, random) {
  const claim = json.stages?.[random.index(json.stages.length)] ?? json;
  const { numbers } = claim.instance ?? {};
  if (Array.isArray(numbers) && numbers.length > 1 && random.index(3) === 0) {
    const [from, to] = random.shuffled([...numbers.keys()]);
    const amount = random.between(1n, 4n);
    [numbers[from], numbers[to]] = [
      `${BigInt(numbers[from] ?? 1) - amount}`,
      `${BigInt(numbers[to] ?? 1) + amount}`,
    ];
    return;
  }
  const places = placesIn(random.index(2) && claim.instance ? claim.instance : json).filter(
    ([, key]) => !["gadgetry", "method", "why", "stages"].includes(key),
  );
  const [holder, key] = places[random.index(places.length)];
  holder[key] = changed(holder[key], random);
}

const sizeOf = ({ numbers, graph, variables }) =>
  variables ??
  numbers?.length ??
  graph.vertices.reduce((count, { copies = 1n }) => count + Number(copies), 0);

function isTrue({ instance, answer, value, cost, lowerBound }) {
  if (hasBruteBest(instance)) return agreesWithBrute({ instance, answer, value });
  if (!instance.graph || instance.bound) return bruteAnswer(instance) === answer;
  const optimum = bruteOptimum(instance);
  return value ? optimum.equals(value) : optimum.gte(lowerBound) && optimum.lte(cost);
}

test("the fixtures have every kind of refutation", () => {
  const kinds = new Set(
    originals.flatMap(([, text]) => [...text.matchAll(/"kind": "(.*?)"/g)].map(([, kind]) => kind)),
  );
  // Only a user's problem is refuted by its candidates, which own.test.ts tries.
  expect([...kinds, "candidates"].sort()).toEqual(
    argumentSchema.options.map(({ shape }) => shape.kind.value).sort(),
  );
});

test.each(originals)("%s", (name, text) => {
  const random = seeded(`${name} ${process.env.SEED ?? 1}`);
  const truths = new Map();
  const statuses = new Set();
  for (let left = 120 * Number(process.env.FUZZ ?? 1); left > 0; left--) {
    const json = JSON.parse(text);
    for (let count = 1 + random.index(2); count > 0; count--) mutate(json, random);
    let certificate: ReturnType<typeof readCertificate>;
    try {
      certificate = readCertificate(JSON.stringify(json));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      continue;
    }
    const { status } = verify(certificate);
    statuses.add(status);
    for (const [i, claim] of status === "valid" ? (certificate.stages ?? [certificate]).entries() : []) {
      const { instance, answer, value, cost, lowerBound } = json.stages?.[i] ?? json;
      const key = JSON.stringify([instance, answer, value, cost, lowerBound]);
      if (sizeOf(claim.instance) <= 9 && !truths.has(key)) truths.set(key, isTrue(claim));
      expect(truths.get(key), JSON.stringify(json)).not.toBe(false);
    }
  }
  expect([...statuses]).toEqual(expect.arrayContaining(["valid", "invalid"]));
  expect(truths.size).toBeGreaterThan(0);
});
