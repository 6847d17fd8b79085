import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import Papa from "papaparse";
import { expect } from "vitest";
import { gadgetry, scratchFolder } from "./cli.js";

export function writeAll(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A content is text, bytes, or either of them in a list with fflate's options. */
export function zipOf(files, options = {}) {
  const packed = (content) =>
    Array.isArray(content) ? content.with(0, Buffer.from(content[0])) : Buffer.from(content);
  return Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, content]) => [name, packed(content)])),
      options,
    ),
  );
}

/** A scratch folder with one exercise assigned to a class. `done` and `blank` give a student's answer file. */
export function courseFor(roster) {
  const cwd = scratchFolder();
  const read = (path) => readFileSync(join(cwd, path), "utf8");
  writeAll(cwd, { "roster.csv": roster });
  expect(gadgetry("assign roster.csv --seed 0 --title HW --exercises lift -o course", "", cwd).status).toBe(
    0,
  );
  return {
    cwd,
    read,
    done: (slug) => read(`course/key/answers/${slug}.txt`),
    blank: (slug) => read(`course/sheets/${slug}/${slug}.txt`),
    /** Grades the files as a zip. */
    grade(files, ...flags) {
      writeAll(cwd, { "in.zip": zipOf(files) });
      const run = gadgetry(
        ["grade", "in.zip", "--key", "course/key/key.json", "-o", "grades", ...flags],
        "",
        cwd,
      );
      expect(run.status, run.stderr).toBe(0);
      const rows = Papa.parse(read("grades/gradebook.csv").trim(), { header: true }).data;
      return {
        ...run,
        scores: rows.map(({ score }) => Number(score)),
        remarks: rows.map(({ remarks }) => remarks),
      };
    },
  };
}

export const rosters = {
  canvas: `Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7),HW (8),Current Score
,,,,,Manual Posting,,
    Points Possible,,,,,10.00,1.00,(read only)
"One, Student",4101,A001,one,Sec 1,9.00,,90
"Two, Student",4102,A002,two,Sec 1,8.00,,80
"Student, Test",4999,,${"5a".repeat(20)},Sec 1,,,
`,
  moodle: `"First name","Last name","ID number",Institution,"Email address","Quiz: Q (Real)"
Student,One,101,,one@example.org,7.00
Student,Two,102,,two@example.org,-
`,
  worksheet: `Identifier,"Full name","Email address",Status,Grade,"Maximum Grade"
"Participant 71","Student One",one@example.org,Submitted,,1.00
"Participant 72","Student One",two@example.org,Submitted,,1.00
`,
  blackboard: `"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Quiz [Total Pts: 9 Score] |12"
"One"\t"Student"\t"one"\t"101"\t"3"
"Two"\t"Student"\t"x_one"\t"102"\t"4"
"Zero_PreviewUser"\t"Teacher"\t"zero_previewuser"\t""\t""
`,
  brightspace: `OrgDefinedId,Username,Last Name,First Name,Quiz Points Grade <Numeric MaxPoints:9>,End-of-Line Indicator
#101,#one,One,Student,3,#
#102,#two,Two,Student,4,#
#,#demo.student,ZZStudent,ZZDemo,,#
`,
  github: `"identifier","github_username","github_id","name"
"one","gh","123","Student One"
"two","two-gh","124","Student Two"
`,
};
