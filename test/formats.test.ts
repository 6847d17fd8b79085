import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fraction } from "../src/core/exact.js";
import { numberProblems } from "../src/core/problems.js";
import {
  InputError,
  readCertificate,
  readInstance,
  reduce,
  writeCertificate,
  writeInstance,
} from "../src/index.js";
import { check, graphInstance, numberInstance } from "./support/arbitrary.js";
import { fromJson, numbers, solved } from "./support/helpers.js";

function read(input, options = {}) {
  const notices = [];
  const instance = readInstance(input, {
    problem: "partition",
    onNotice: (line) => notices.push(line),
    ...options,
  });
  return { values: instance.numbers.join(" "), notices: notices.join("\n") };
}

describe("native JSON", () => {
  test("a key given twice is refused, however plain the JSON is", () => {
    expect(() => read('{"numbers": ["1"], "numbers": ["2"]}')).toThrow(/duplicate key/i);
  });

  test("instances and certificates read back to the same bytes", () => {
    const anyNumbers = fc.constantFrom(...numberProblems).chain((problem) => numberInstance(problem));
    return check(
      fc.asyncProperty(fc.oneof(anyNumbers, graphInstance()), async (instance) => {
        const text = writeInstance(instance);
        expect(writeInstance(readInstance(text))).toBe(text);
        const certificate = writeCertificate(await solved(instance));
        expect(writeCertificate(readCertificate(certificate))).toBe(certificate);
      }),
      100,
    );
  });

  test("the origin is kept, until a flag changes the instance", () => {
    const text = writeInstance(reduce(numbers("partition", [1, 2, 3]), { to: "ipp-max" }));
    expect(writeInstance(readInstance(text))).toBe(text);
    expect(readInstance(text, { bound: fraction(1n) }).origin).toBeUndefined();
  });

  test("JSON numbers and decimals are not rounded", () => {
    expect(read('{"numbers": [9007199254740993, 1e30]}').values).toBe(`9007199254740993 ${10n ** 30n}`);
    const { bound, graph } = readInstance(
      '{"problem": "ipp-max", "k": 1, "bound": 1e-9, "graph": {"vertices": [{"id": 7, "weight": 0.1}]}}',
    );
    expect([bound.toFraction(), graph.vertices[0].weight.toFraction()]).toEqual(["1/1000000000", "1/10"]);
  });

  test("ids stay text", async () => {
    const ids = ["__proto__", "constructor", "Żółć", 'a,"b"', "1", "01", ""];
    const graph = { vertices: ids.map((id) => ({ id, copies: "3" })) };
    const certificate = await solved(fromJson({ problem: "ncp-max", k: "2", graph }));
    expect(readCertificate(writeCertificate(certificate)).witness).toEqual(certificate.witness);
  });

  test("a misspelt field gets a notice", () => {
    expect(read('{"numbers": [1, 1], "bund": 3}').notices).toContain('unknown field "bund"');
  });
});

describe("lists", () => {
  const text = "# sizes\n30 10 5\n\n15\n";
  test.each([
    ["plain", text],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["a byte-order mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(text, "utf16le").swap16()],
    ["commas", "30,10,5,15"],
    ["commas and spaces", "30, 10, 5, 15,"],
    ["semicolons and quotes", '"30";"10";"5";"15"'],
    ["scientific notation", "3e1 1.0E+1 5 15.0"],
    ["a JSON array", '[30, "10", 5, 15]'],
  ])("%s", (_, input) => expect(read(input)).toEqual({ values: "30 10 5 15", notices: "" }));

  test("decimals are scaled exactly", () => {
    expect(read("0.1 0.2 0.35")).toEqual({ values: "2 4 7", notices: expect.stringContaining("by 20") });
  });

  test.each([
    ["a title and a header", "Sizes in 2024\n\nitem;size\na;1,5\nb;2\n", {}],
    ["a column by name", "cost,size\n9,3\n9,4\n", { column: "SIZE" }],
    ["a code page", Buffer.from("\xaf,x\n3,9\n4,9\n", "latin1"), { encoding: "windows-1250", column: "Ż" }],
    ["OR-Library", "2\n u1\n 6 3 1\n1\n2\n3\n u2\n 7 2 1\n3\n4\n", { instance: "u2" }],
  ])("a table with %s", (_, input, options) => expect(read(input, options).values).toBe("3 4"));

  test("a leading count is named, and a flag overrides it", () => {
    expect(read("3\n5 6 7")).toEqual({
      values: "5 6 7",
      notices: expect.stringContaining("--input-format list"),
    });
    expect(read("3\n5 6 7", { format: "list" })).toEqual({ values: "3 5 6 7", notices: "" });
  });
});

test.each([
  ["a size on each line", "6\r\n20\r\n8\r\n7\r\n7\r\n6\r\n6\r\n6\r\n"],
  ["sizes with counts", "3\n20\n8\t1\n7\t2\n6\t3\n"],
])("BPPLIB with %s", (_, text) => {
  expect(read(text, { problem: undefined })).toEqual({
    values: "8 7 7 6 6 6",
    notices: expect.stringContaining("BPPLIB"),
  });
});

describe("bad input names the place and the cause", () => {
  const graph = (vertices, edges = [], rest = {}) =>
    JSON.stringify({ problem: "ipp-max", k: 1, graph: { vertices, edges }, ...rest });
  const [a, b] = [{ id: "a" }, { id: "b" }];
  const ab = { source: "a", target: "b" };

  test.each([
    ["1 2\n3 0", "partition", "line 2, number 2: expected a positive number, got 0"],
    ["1\n-2", "partition", "line 2: expected a positive number, got -2"],
    ["1 - 2", "partition", 'line 1, number 2: expected a number, got "-"'],
    ["1\n#DIV/0!\n2", "partition", 'line 2: expected a number, got "#DIV/0!"'],
    ["1 1/0", "partition", 'line 1, number 2: "1/0" divides by zero'],
    ["1e999999999", "partition", "line 1: expected an exponent within"],
    ["1,234 5,678", "partition", 'line 1: "1,234" may be one number or several'],
    [" \n", "partition", "the input is empty"],
    ["1\u00A0200 300", "partition", "line 1: a no-break or thin space may mark thousands"],
    ["item,size\na,n/a\nb,2\nc,3\n", "partition", 'line 2, column 2: expected a number, got "n/a"'],
    ["item,size\na,\nb,2\nc,3\n", "partition", 'line 2, column 2: expected a number, got ""'],
    ["1 2 3", undefined, "problem: not stated"],
    ["1 2 3", "equipartition", "numbers: equipartition needs an even count of numbers, got 3"],
    ["1 2 3 4", "three-partition", "numbers: three-partition needs a count divisible by 3, got 4"],
    ["1 2 3", "subset-average", "k: subset-average needs the number of parts"],
    ["6\n20\n8\n7\n7\n6\n", "three-partition", "line 1: the BPPLIB header announces 6 lines of items, but 4"],
    ["3\n20\n8\n7\n7\n", "three-partition", "line 2: this bin packing is no three-partition instance"],
    ['{"numbers": ["1", "0"]}', "partition", "numbers[1]: expected a positive integer, got 0"],
    ['{"numbers": [1, null]}', "partition", "numbers[1]: expected a number, got null"],
    ['{"numbers": [1, 2], "k": 3}', "subset-average", "k: expected 1 to 2, the number of numbers, got 3"],
    ['{"numbers": [1,\n 2', "partition", "line 2, column 3: the JSON stops short"],
    ['{"gadgetry": 2, "numbers": [1]}', "partition", 'gadgetry: this release reads format 1, got "2"'],
    [graph([a], [], { k: 0 }), undefined, "k: expected 1 to 1, the number of vertices, got 0"],
    [graph([a], [], { bound: "-1/2" }), undefined, "bound: expected 0 or more, got -1/2"],
    [graph([a], [ab]), undefined, 'graph.edges[0].target: unknown vertex "b"'],
    [graph([a, a]), undefined, 'graph.vertices[1].id: "a" is also the id of vertices[0]'],
    [
      graph([{ ...a, weight: "0" }]),
      undefined,
      "graph.vertices[0].weight: expected a positive weight, got 0",
    ],
    [graph([{ ...a, copies: "0" }]), undefined, "graph.vertices[0].copies: expected a positive integer"],
    [graph([a, b], [ab, { source: "b", target: "a" }]), undefined, "graph.edges[1]: repeats edges[0]"],
    [graph([a], [{ source: "a", target: "a" }]), undefined, 'graph.edges[0]: a loop at "a"'],
  ])("%j", (text, problem, message) => {
    expect(() => readInstance(text, { problem })).toThrow(message);
  });

  test("every prefix of a certificate is refused", async () => {
    const text = writeCertificate(
      await solved(reduce(numbers("partition", [1, 3]), { to: "ipp-max" })),
    ).trim();
    for (let length = 0; length < text.length; length++) {
      expect(() => readCertificate(text.slice(0, length))).toThrow(InputError);
    }
  });
});
