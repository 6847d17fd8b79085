import { InputError, quote } from "../../core/errors.js";
import { rowsOf } from "../../formats/cells.js";
import type { Notify } from "../../formats/reader.js";
import { type TextOptions, textOf } from "../../formats/text.js";

export interface Student {
  /** From the roster: an id, or else an email address, or else the name. */
  readonly id: string;
  readonly name: string;
  readonly email?: string;
  /** For file names, and for the first line of the answer file. */
  readonly slug: string;
}

/** Letters, digits and hyphens only, so that no name can lead out of a folder. */
export function slugOf(text: string): string {
  const words = text
    .normalize("NFC")
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["student"];
  const slug = [...words.join("-")].slice(0, 40).join("");
  // Windows keeps these names for devices.
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(slug) ? `${slug}-1` : slug;
}

/** Gives the slugs, with a number after any that would come twice. */
export function enrol(people: readonly Omit<Student, "slug">[]): Student[] {
  const taken = new Set<string>();
  return people.map((person) => {
    const base = slugOf(person.id);
    let slug = base;
    for (let again = 2; taken.has(slug); again++) slug = `${base}-${again}`;
    taken.add(slug);
    return { ...person, slug };
  });
}

const headings = {
  id: /^(s?id|(student|user|sis user|sis login)[ _]?(id|no\.?|number)|id[ _]?number|user ?name|login|netid|orgdefinedid)$/i,
  name: /^((full|student)[ _]?)?name$|^student$/i,
  first: /^(first|given)([ _]?name)?$|^forename$/i,
  last: /^(last|family)([ _]?name)?$|^surname$/i,
  role: /^role$/i,
  email: /^e-?mail([ _]?address)?$/i,
};

/** Reads a CSV file with a header, or a plain list of names. */
export function readRoster(
  input: string | Uint8Array,
  options: TextOptions & { onNotice?: Notify } = {},
): Student[] {
  const { onNotice = () => {} } = options;
  // Brightspace puts # before each id, and that starts no comment.
  const text = textOf(input, onNotice, options).replace(/(^|,)#(?=[^\s,]+,)/gm, "$1");
  const rows = rowsOf(text, { notify: onNotice });
  const isHeading = (cell: string) => Object.values(headings).some((heading) => heading.test(cell));
  const lines = text.split("\n");
  // In a file of one column, a heading of two words comes as two cells.
  const start = rows
    .slice(0, 5)
    .findIndex(({ cells }) => cells.some(isHeading) || isHeading(cells.join(" ")));
  const header = rows[start]?.cells ?? [];
  const single =
    start < 0 ||
    header.length === 1 ||
    (isHeading(header.join(" ")) && !/[,;\t|]/.test(lines[rows[start].line - 1]));
  if (start < 0) onNotice("there is no header such as id,name,email, so each line is read as one name");
  for (const { line } of rows.slice(0, Math.max(start, 0)))
    onNotice(`line ${line} is passed over as a title`);

  const seen = new Map<string, number>();
  const people = rows.slice(start + 1).flatMap(({ line, cells }) => {
    const field = (heading: RegExp) => cells[header.findIndex((cell) => heading.test(cell))] || undefined;
    const whole = lines[line - 1].trim().replace(/[,;\t]+$/, "");
    const email = single
      ? undefined
      : (field(headings.email) ?? cells.find((cell) => /^[^\s@]+@[^\s@]+$/.test(cell)));
    const joined = [field(headings.first), field(headings.last)].filter(Boolean).join(" ");
    const named = single
      ? /^".*"$/.test(whole)
        ? cells.join(" ")
        : whole
      : (field(headings.name) ?? joined);
    // Canvas adds the first two rows to every roster.
    if (
      named === "Points Possible" ||
      named === "Student, Test" ||
      /instructor|teacher|^ta$|reader/i.test(field(headings.role) ?? "")
    ) {
      onNotice(`line ${line} is passed over, as it is no student`);
      return [];
    }
    const id = (single ? undefined : field(headings.id)) ?? email ?? named;
    if (!id) throw new InputError(`line ${line}`, "expected an id, a name or an email address");
    if (!single && cells.length > header.length)
      throw new InputError(
        `line ${line}`,
        `expected ${header.length} fields, got ${cells.length}; put a name with a comma in quotes`,
      );
    if (seen.has(id))
      throw new InputError(
        `line ${line}`,
        `${quote(id)} is also on line ${seen.get(id)}; give each student an id of their own`,
      );
    seen.set(id, line);
    return { id, name: (named || id).replace(/\p{Cc}+/gu, " "), ...(email && { email }) };
  });
  if (people.length === 0) throw new InputError("", "expected at least one student, got none");
  return enrol(people);
}
