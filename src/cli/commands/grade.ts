import { join, resolve, sep } from "node:path";
import { InputError, quote } from "../../core/errors.js";
import { printDocument } from "../../formats/json.js";
import { type Key, keyFromJson } from "../../lab/course/assign.js";
import {
  feedbackOf,
  type Grade,
  gradebookOf,
  gradescopeOf,
  remarksOn,
  scoreOf,
} from "../../lab/course/gradebook.js";
import { enrol } from "../../lab/course/roster.js";
import { showId } from "../../lab/describe.js";
import { inParallel } from "../../lab/effort.js";
import { page, table } from "../../views/layout.js";
import { defineCommand } from "../command.js";
import { markSheet, markSubmittedProgram } from "../course/marking.js";
import { loadRoster } from "../course/roster.js";
import { filesUnder, isProgram, ownerOf, studentsIn } from "../course/submissions.js";
import { effortFlags, encodingFlag, outputFlags, textFlag } from "../flags.js";
import { emit, loadJson, saveIn } from "../io.js";
import { conclude, notice, showStatus } from "../terminal.js";
import { isPython, pythonNamed } from "../user/command.js";
import { capsOf, endFlags, FEW_CASES, programOf, trialFlags, trialOptions } from "../validation.js";

type Enrolled = Key["students"][number];

function chosen(students: readonly Enrolled[], name: string): Enrolled[] {
  const student = students.find(({ id, slug, email }) =>
    [id, slug, email].some((own) => own?.toLowerCase() === name.toLowerCase()),
  );
  if (!student)
    throw new InputError("--student", `no student has the id or the email address ${quote(name)}`);
  return [student];
}

export default defineCommand({
  declare: (yargs) =>
    yargs
      .positional("submissions", {
        type: "string",
        demandOption: true,
        describe: "The folder with what the students handed in",
      })
      .options({
        key: textFlag("key", "The key.json that assign wrote"),
        from: {
          ...endFlags.from,
          describe: "With --to: grade programs that reduce from this problem. They run with your rights",
        },
        to: endFlags.to,
        roster: textFlag("roster", "With no key: the class, so that missing work shows"),
        encoding: encodingFlag,
        student: textFlag("student", "The whole folder is this student's: an id or an email address"),
        python: textFlag("python", "What runs a .py file (default python3)"),
        jobs: { ...effortFlags.jobs, describe: "The most programs at once (default 2)" },
        ...trialFlags(`${FEW_CASES}`),
        ...outputFlags("The folder for the feedback and the gradebook"),
      })
      .example("$0 grade handed-in --key course/key/key.json -o grades", "")
      .example("$0 grade handed-in --from partition --to equipartition -o grades", ""),
  async run(flags) {
    const { submissions: folder, output, python = "python3", jobs = 2 } = flags;
    const key = flags.key === undefined ? undefined : await loadJson(flags.key, keyFromJson);
    const program = programOf(flags) ?? key?.program;
    if (!key && !program)
      throw new InputError("", "give --key for answer files, or --from and --to for programs");
    const files = filesUnder(folder).filter(
      (path) => output === undefined || !resolve(path).startsWith(resolve(output) + sep),
    );
    const listed = flags.roster === undefined ? undefined : await loadRoster(flags.roster, flags.encoding);
    const own =
      flags.student === undefined
        ? studentsIn(folder, files.filter(isProgram))
        : enrol([{ id: flags.student, name: flags.student }]);
    const everyone = key?.students ?? (listed ?? own).map((student) => ({ ...student, exercises: [] }));
    const students = flags.student === undefined ? everyone : chosen(everyone, flags.student);
    const owners = files.map((path) =>
      flags.student === undefined ? ownerOf(students, folder, path) : students[0],
    );
    for (const [i, path] of files.entries()) {
      if (!owners[i]) notice(`${path}: it is not graded, as it names no student`);
      else if (isProgram(path) && !program)
        notice(`${path}: it is not run; give --from and --to to grade programs`);
    }

    const task = program && {
      ...program,
      options: { ...trialOptions(flags), cases: flags.cases ?? FEW_CASES },
      caps: capsOf(flags),
      python: files.some(isPython) ? pythonNamed(python) : python,
    };
    const grades = await inParallel(students, jobs, async (enrolled): Promise<Grade> => {
      const { exercises, ...student } = enrolled;
      showStatus(`grading ${student.slug}`);
      const submission = {
        slug: student.slug,
        files: files.filter((_, i) => owners[i] === enrolled),
        notify: (line: string) => notice(`${student.slug}: ${line}`),
      };
      const marks = markSheet(exercises, submission);
      if (task)
        marks.push({
          title: `${marks.length + 1}. Write a reduction`,
          ...(await markSubmittedProgram(task, submission)),
        });
      if (marks.some(({ outcome }) => outcome === "unknown")) conclude("unknown");
      return { ...student, marks };
    });

    if (output !== undefined && output !== "-") {
      for (const grade of grades) {
        const home = flags.student === undefined ? join(output, grade.slug) : output;
        await saveIn(join(home, "feedback.txt"), feedbackOf(grade));
        await saveIn(join(home, "results.json"), `${JSON.stringify(gradescopeOf(grade), undefined, 2)}\n`);
      }
      await saveIn(join(output, "gradebook.csv"), gradebookOf(grades));
    }
    const rows = grades.map((grade) => [
      showId(grade.slug),
      `${scoreOf(grade)} of ${grade.marks.length}`,
      remarksOn(grade),
    ]);
    await emit(
      { json: flags.json || output === "-" },
      () => printDocument({ students: grades.map((grade) => ({ ...grade, score: scoreOf(grade) })) }),
      () =>
        page(
          table([["Student", "Score", "Remarks"], ...rows]),
          output === undefined
            ? "-o FOLDER saves the feedback and the gradebook."
            : `The feedback and gradebook.csv are in ${output}.`,
        ),
    );
  },
});
