import { readdirSync, statSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { InputError } from "../../core/errors.js";
import { ANSWER_LIMITS, answersIn } from "../../lab/course/grade.js";
import { enrol, type Student, slugOf } from "../../lab/course/roster.js";
import { onDisk, readBytes } from "../io.js";
import { isPython } from "../user/command.js";
import { isModule } from "../user/module.js";

export const isProgram = (path: string): boolean => isModule(path) || isPython(path);

/** Every plain file under a folder. Links are not followed, as one could lead to the key. */
export function filesUnder(folder: string): string[] {
  return onDisk(folder, "read", () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !/^(\.|__MACOSX$|__pycache__$|node_modules$)/.test(name))
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(join(folder, entry.name))
        : entry.isFile()
          ? [join(folder, entry.name)]
          : [],
    )
    .sort();
}

/** What a file says of itself, or undefined if it is no answer file. */
export function answerFileAt(path: string): { student?: string } | undefined {
  try {
    return statSync(path).size > ANSWER_LIMITS.maxMegabytes * 2 ** 20
      ? undefined
      : answersIn(readBytes(path));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export const stem = (name: string) => name.replace(/\.[^.]*$/, "");

/** The names of the folders on the way to a file, and its own. */
const namesOn = (folder: string, path: string) =>
  relative(folder, path)
    .split(sep)
    .with(-1, stem(basename(path)));

/** With no roster, each file or folder at the top is a student. */
export const studentsIn = (folder: string, files: readonly string[]): Student[] =>
  enrol([...new Set(files.map((path) => namesOn(folder, path)[0]))].map((id) => ({ id, name: id })));

/** A name on the path that is a student's decides, then the file's own "student:" line, then a path that holds one student's id or name. */
export function ownerOf<S extends Student>(
  students: readonly S[],
  folder: string,
  path: string,
): S | undefined {
  const only = (fits: (student: S) => boolean) => {
    const [one, other] = students.filter(fits);
    return other ? undefined : one;
  };
  function named(name: string | undefined): S | undefined {
    if (!name) return undefined;
    const slug = slugOf(name);
    return (
      only((s) => s.slug === name) ??
      only((s) => s.id === name) ??
      only((s) => [s.slug, s.name, s.email ?? s.id].some((own) => slugOf(own) === slug))
    );
  }
  const names = namesOn(folder, path);
  const words = `-${names
    .join("-")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")}-`;
  return (
    names.map(named).find(Boolean) ??
    named(isProgram(path) ? undefined : answerFileAt(path)?.student) ??
    only(({ slug }) => words.includes(`-${slug}-`)) ??
    only(({ name }) => words.includes(`-${slugOf(name)}-`))
  );
}
