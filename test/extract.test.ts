import { expect, test } from "vitest";
import { extract, reduce, writeCertificate } from "../src/index.js";
import { expectValid, numbers, solved } from "./support/helpers.js";

const source = numbers("partition", [1, 2, 3]);
const target = reduce(source, { to: "ncp-max" });

test.each([
  ["a METIS part file", "0\n1\n0\n0\n1\n"],
  ["a witness", '{"parts": [["u2", "v3"], ["u1", "v1", "v2"]]}'],
])("%s goes back to the source", (_, solution) => {
  const { certificate } = extract(target, solution);
  expectValid(certificate);
  expect(certificate).toMatchObject({ instance: source, witness: { parts: [[0, 1], [2]] } });
});

test("a certificate goes back through two reductions and a shuffle", async () => {
  const twice = reduce(reduce(source, { to: "equipartition" }), { to: "ipp-mean", shuffle: 5n });
  const { certificate } = extract(twice, writeCertificate(await solved(twice)));
  expectValid(certificate);
  expect(certificate.instance).toEqual(source);
});

test.each([
  ["0 1 0 1 1", /exceeds the bound/],
  ["unsat", /gives no solution/],
  ["Status:     INTEGER EMPTY\n", /"INTEGER EMPTY"/],
  ["Status:     INTEGER OPTIMAL\n     1 x1           *              0\n", /breaks the row/],
  ["Optimal - objective value 0\n 0 x1 7 0\n", /x1 is 7/],
])("%j gives no certificate", (solution, fault) => {
  expect(extract(target, solution)).toEqual({ fault: expect.stringMatching(fault) });
});

test("a model of other variables is bad input, and no false solution", () => {
  expect(() => extract(target, "sat\n((define-fun k!2 () Bool true))")).toThrow(
    /names none of the variables/,
  );
});

test("an origin that does not lead to the target is refused", () => {
  const origin = { ...target.origin, source: numbers("partition", [2, 1, 3]) };
  expect(() => extract({ ...target, origin }, "0 1 0 0 1")).toThrow(
    /origin: it does not lead to this instance/,
  );
});
