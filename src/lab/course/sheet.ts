import { builtIns, type Catalogue } from "../../../reductions/catalogue.js";
import type { KindName } from "../../core/kinds/kind.js";
import { problemNamed } from "../../problems/catalogue.js";
import type { Definition } from "../../problems/define.js";
import { isIsoperimetric } from "../../problems/define.js";
import { exerciseKinds, type Key } from "./assign.js";
import { type Block, teachableNamed } from "./exercise.js";
import { hintFor } from "./notations/handwriting.js";

type Enrolled = Key["students"][number];

export const answerFileOf = ({ slug }: Enrolled): string => `${slug}.txt`;

const RATIOS =
  "The cut of a set of vertices is the weight of the edges that leave it, and its weight is that of its vertices. A set need not be connected.";

const SAMPLES: Record<KindName, string> = {
  numbers: '"numbers": ["3", "1", "1", "2", "4", "1"]',
  graph:
    '"graph": {"vertices": [{"id": "a", "weight": "3"}, {"id": "b", "weight": "4"}], "edges": [{"source": "a", "target": "b", "weight": "1"}]}',
  formula: '"variables": "3", "clauses": [[1, -2, 3], [-1, 2]]',
  triples: '"size": "2", "triples": [[0, 1, 0], [1, 0, 1]]',
  valued: '"numbers": ["3", "1"], "values": ["5", "2"]',
  json: "...",
};

function sampleOf({ name, kind, parameters = {} }: Definition): string {
  const values = Object.entries(parameters).map(
    ([key, { scale }]) => `"${key}": "${scale === "fraction" ? "1/3" : 2}"`,
  );
  const fields = kind === "graph" ? [...values, SAMPLES[kind]] : [SAMPLES[kind], ...values];
  return `{"problem": ${JSON.stringify(name)}, ${fields.join(", ")}}`;
}

const questionsOf = (problems: readonly Definition[]): Block => ({
  list: problems.map(({ name, question }) => `${name}: ${question}`),
});

function programBlocks({ program }: Key, { slug, exercises }: Enrolled, { problems }: Catalogue): Block[] {
  if (!program) return [];
  const ends = [program.from, program.to].map((name) => problemNamed(name, "program", problems));
  return [
    { heading: `${exercises.length + 1}. Write a reduction` },
    { text: `Write a polynomial-time reduction from ${program.from} to ${program.to}.` },
    questionsOf(ends),
    {
      text: `Hand it in as ${slug}.ts, a module as in the tutorial of gadgetry, or as ${slug}.py. The Python program reads the source as JSON, and prints the target as JSON. The two have these forms:`,
    },
    { code: ends.map(sampleOf) },
    { text: "Test it first:" },
    {
      code: [
        `gadgetry validate ${slug}.py --from ${program.from} --to ${program.to}${ends.some(({ own }) => own) ? " --with MODULE" : ""}`,
      ],
    },
  ];
}

/** What a student's sheet says, in no format yet. */
export function sheetOf(key: Key, student: Enrolled, catalogue = builtIns): Block[] {
  const { from, to, source, target, rules, summary } = teachableNamed(key.reduction, catalogue);
  const numbering =
    source.kind === "numbers"
      ? "Number the source's numbers from 1, in the order given. Then:"
      : "The target is made like this:";
  return [
    { text: `Write your answers in ${answerFileOf(student)}, and hand that in. Any right answer counts.` },
    { heading: `The reduction from ${from} to ${to}` },
    { text: "It turns an instance of the first problem, the source, into one of the second, the target." },
    questionsOf([source, target]),
    {
      text: `${[source, target].some(isIsoperimetric) ? `${RATIOS} ` : ""}${numbering}`,
    },
    { list: rules.length > 0 ? rules : [summary] },
    ...student.exercises.flatMap((exercise, i) => {
      const { title, statement } = exerciseKinds[exercise.kind];
      return [{ heading: `${i + 1}. ${title}` }, ...statement(exercise)];
    }),
    ...programBlocks(key, student, catalogue),
  ];
}

/** The file that a student fills in, or the same with the key's answers. */
export function answerTextOf(student: Enrolled, filled: boolean): string {
  const lines = student.exercises.flatMap(({ kind, answer }, i) => [
    "",
    `# ${i + 1}. ${exerciseKinds[kind].title}`,
    ...Object.entries(answer).flatMap(([field, value]) => [
      `# Write ${hintFor(field)}`,
      `${i + 1}.${field}: ${filled ? value : ""}`,
    ]),
  ]);
  return [
    `# Write each answer after its colon, and leave the next line as it is.`,
    `student: ${student.slug}`,
    ...lines,
    "",
  ].join("\n");
}
