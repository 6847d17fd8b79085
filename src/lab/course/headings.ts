import { unaccented, wordsOf } from "./names.js";

/** What a column of a roster can hold. */
export type Field = "id" | "name" | "first" | "last" | "email" | "username" | "role";

/** These headings decide a student's id before any other does. A sheet depends on the id, so they may not change. */
const usual: Partial<Record<Field, RegExp>> = {
  id: /^(s?id|(student|user|sis user|sis login)[ _]?(id|no\.?|number)|id[ _]?number|user ?name|login|netid|orgdefinedid)$/i,
  name: /^((full|student)[ _]?)?name$|^student$/i,
  first: /^(first|given)([ _]?name)?$|^forename$/i,
  last: /^(last|family)([ _]?name)?$|^surname$/i,
  role: /^roles?$/i,
  email: /^e-?mail([ _]?address)?$/i,
};

/** Further headings, in lower case and with no accents, spaces or punctuation. */
const further: Partial<Record<Field, string>> = {
  id: `identifier rosteridentifier orgdefinedid matrikelnummer matrikelnr matrnr idnummer matricule numerodetudiant
    numeroetudiant numerodidentification identifiant numerodeid matricula numerodeidentificacao matricola
    codiceidentificativo studentnummer numeralbumu nralbumu numerid 学号 學號 学籍番号 학번`,
  name: `vollstandigername nom nomcomplet nombre nombrecompleto nome nomecompleto naam volledigenaam namn navn
    imieinazwisko фио 姓名 氏名`,
  first: "vorname prenom nombres voornaam fornamn fornavn imie имя 名",
  last: `nachname familienname nomdefamille apellido apellidos sobrenome apelido cognome achternaam efternamn
    etternavn efternavn nazwisko фамилия 姓`,
  email: `mail emailadresse adressedecourriel courriel adresseemail correo correoelectronico direcciondecorreo
    enderecodeemail indirizzoemail emailadres epost epostadress adresemail`,
  username: `githubusername githublogin loginid benutzername anmeldename nomdutilisateur nombredeusuario
    gebruikersnaam`,
};

const furtherFields = new Map(
  Object.entries(further).flatMap(([field, words]) =>
    words.split(/\s+/).map((word) => [word, field as Field] as const),
  ),
);

export const usualFieldOf = (heading: string): Field | undefined =>
  (Object.keys(usual) as Field[]).find((field) => usual[field]?.test(heading));

export const fieldOf = (heading: string): Field | undefined =>
  usualFieldOf(heading) ?? furtherFields.get(unaccented(wordsOf(heading).join("")));

/** Whether a line is what people write above a plain list of names. Over a table it is a title, and names no column. */
export const headsList = (line: string): boolean =>
  /^((class|course|students?|full) )?(students|names|list|roster|participants|members|learners|pupils)$|^teilnehmer(liste)?$/.test(
    wordsOf(line).join(" "),
  );

/** What a cell looks like. A `number` is one word with a digit in it, and a `login` is one word in lower case. */
export type Shape = "email" | "number" | "login" | "words";

export function shapeOf(cell: string): Shape {
  if (/^[^\s@]+@[^\s@]+$/.test(cell)) return "email";
  if (/^\S*\d\S*$|^[\d\s]+$/.test(cell)) return "number";
  return /^[a-z._-]+$/.test(cell) ? "login" : "words";
}

export const mostly = <T>(items: readonly T[], fits: (item: T, i: number) => boolean): boolean =>
  2 * items.filter(fits).length > items.length;

/** The shape of most of the cells that are filled. */
export function commonShape(cells: readonly (string | undefined)[]): Shape | undefined {
  const shapes = cells.flatMap((cell) => (cell ? shapeOf(cell) : []));
  return [...new Set(shapes)].find((shape) => mostly(shapes, (own) => own === shape));
}
