import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../core/errors.js";
import { counted } from "../../core/words.js";
import { printDocument } from "../../formats/json.js";
import { assign, type Key, keyFromJson } from "../../lab/course/assign.js";
import { type ExerciseName, exerciseNames } from "../../lab/course/exercise.js";
import { keepingIds, realStudents } from "../../lab/course/register.js";
import { answerFileOf, answerTextOf, sheetOf } from "../../lab/course/sheet.js";
import { sheetWriters } from "../../views/sheet.js";
import { defineCommand } from "../command.js";
import { loadRoster, rosterFlags } from "../course/roster.js";
import { outputFlags, textFlag, valued } from "../flags.js";
import { emit, loadJson, saveIn } from "../io.js";
import { catalogue } from "../own.js";
import { notice } from "../terminal.js";
import { endFlags, programOf } from "../validation.js";

/** Sheets may be in the students' hands already, so a key is only ever added to. */
function checkKeeps(path: string, students: Key["students"], key: Key): void {
  const sheets = new Set(key.students.map(({ slug, exercises }) => JSON.stringify([slug, exercises])));
  const lost = students.find(({ slug, exercises }) => !sheets.has(JSON.stringify([slug, exercises])));
  if (lost)
    throw new InputError(path, `it has a sheet for ${lost.slug} that would be lost; name a new folder`);
}

export default defineCommand({
  declare: (yargs) =>
    yargs
      .positional("roster", {
        type: "string",
        demandOption: true,
        describe: "A CSV file with an id, a name or an email for each student",
      })
      .nargs("roster", 1)
      .options({
        seed: {
          ...textFlag("seed", "Any text. Keep it secret, as the key can be made from it"),
          demandOption: true,
        },
        title: textFlag("title", "For the top of each sheet"),
        reduction: textFlag("reduction", "The one that the sheets are about (default partition:ncp-max)"),
        exercises: valued(
          "exercises",
          `Some of ${exerciseNames.join(", ")} (default: one of each)`,
          (text) => text.toLowerCase().split(/\s*,\s*/) as ExerciseName[],
        ),
        from: {
          ...endFlags.from,
          describe: "With --to: also ask for a reduction from this problem, as a program",
        },
        to: endFlags.to,
        ...rosterFlags,
        ...outputFlags("The folder for the sheets and the key"),
      })
      .example("$0 assign roster.csv --seed autumn -o course", ""),
  async run(flags) {
    const { seed, title, reduction, exercises, output: folder } = flags;
    if (folder === undefined || folder === "-")
      throw new InputError("-o", "name the folder for the sheets and the key");
    const [sheets, keyFile] = [join(folder, "sheets"), join(folder, "key", "key.json")];
    const listed = await loadRoster(flags.roster, flags);
    const stored = existsSync(keyFile) ? (await loadJson(keyFile, keyFromJson)).students : [];
    const earlier = realStudents(stored, listed);
    const { students, register } = keepingIds(earlier, listed);
    const options = { seed, title, reduction, exercises, program: programOf(flags), catalogue };
    const key = { ...assign(students, options), roster: register };
    checkKeeps(keyFile, earlier, key);
    const kept = students.filter(({ id }, i) => id !== listed.students[i].id);
    if (kept.length > 0)
      notice(
        `${keyFile}: its ids are kept for ${counted(kept.length, "student")}, such as ${kept[0].slug}, so that no sheet changes`,
      );
    await saveIn(keyFile, printDocument(key));
    for (const student of key.students) {
      const { name, slug } = student;
      const sheet = { title: key.title, name, blocks: sheetOf(key, student, catalogue) };
      for (const [extension, write] of Object.entries(sheetWriters))
        await saveIn(join(sheets, slug, `sheet.${extension}`), write(sheet));
      const blank = join(sheets, slug, answerFileOf(student));
      if (!existsSync(blank)) await saveIn(blank, answerTextOf(student, false));
      await saveIn(join(folder, "key", "answers", answerFileOf(student)), answerTextOf(student, true));
    }
    await emit(
      { json: flags.json },
      () => printDocument({ sheets, key: keyFile, students: key.students.map(({ slug }) => slug) }),
      () =>
        `Wrote ${counted(key.students.length, "sheet")}. Give each student their folder in ${sheets}, and keep ${join(folder, "key")} to yourself.\n`,
    );
  },
});
