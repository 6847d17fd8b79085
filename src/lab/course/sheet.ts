import { isGraphProblem, type Problem, problemSummaries } from "../../core/problems.js";
import { exerciseKinds, type Key } from "./assign.js";
import { type Block, teachableNamed } from "./exercise.js";
import { notations } from "./notation.js";

type Enrolled = Key["students"][number];

export const answerFileOf = ({ slug }: Enrolled): string => `${slug}.txt`;

const RATIOS =
  "The cut of a set of vertices is the weight of the edges that leave it, and its weight is that of its vertices. A set need not be connected.";

const sampleOf = (problem: Problem) =>
  isGraphProblem(problem)
    ? `{"problem": "${problem}", "k": "2", "bound": "1/3", "graph": {"vertices": [{"id": "a", "weight": "3"}, {"id": "b", "weight": "4"}], "edges": [{"source": "a", "target": "b", "weight": "1"}]}}`
    : `{"problem": "${problem}", "numbers": ["3", "1", "1", "2", "4", "1"]${problem === "subset-average" ? ', "k": "2"' : ""}}`;

function programBlocks({ program }: Key, { slug, exercises }: Enrolled): Block[] {
  if (!program) return [];
  return [
    { heading: `${exercises.length + 1}. Write a reduction` },
    { text: `Write a polynomial-time reduction from ${program.from} to ${program.to}.` },
    { list: [program.from, program.to].map((problem) => `${problem}: ${problemSummaries[problem]}`) },
    {
      text: `Hand it in as ${slug}.ts, a module as in the tutorial of gadgetry, or as ${slug}.py. The Python program reads the source as JSON, and prints the target as JSON. The two have these forms:`,
    },
    { code: [program.from, program.to].map(sampleOf) },
    { text: "Test it first:" },
    { code: [`gadgetry validate ${slug}.py --from ${program.from} --to ${program.to}`] },
  ];
}

/** What a student's sheet says, in no format yet. */
export function sheetOf(key: Key, student: Enrolled): Block[] {
  const { from, to, rules } = teachableNamed(key.reduction);
  return [
    { text: `Write your answers in ${answerFileOf(student)}, and hand that in. Any right answer counts.` },
    { heading: `The reduction from ${from} to ${to}` },
    { text: "It turns an instance of the first problem, the source, into one of the second, the target." },
    { list: [from, to].map((problem) => `${problem}: ${problemSummaries[problem]}`) },
    {
      text: `${isGraphProblem(to) ? `${RATIOS} ` : ""}Number the source's numbers from 1, in the order given. Then:`,
    },
    { list: rules },
    ...student.exercises.flatMap((exercise, i) => {
      const { title, statement } = exerciseKinds[exercise.kind];
      return [{ heading: `${i + 1}. ${title}` }, ...statement(exercise)];
    }),
    ...programBlocks(key, student),
  ];
}

/** The file that a student fills in, or the same with the key's answers. */
export function answerTextOf(student: Enrolled, filled: boolean): string {
  const lines = student.exercises.flatMap(({ kind, answer }, i) => [
    "",
    `# ${i + 1}. ${exerciseKinds[kind].title}`,
    ...Object.entries(answer).flatMap(([field, value]) => [
      `# Write ${notations[field]}`,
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
