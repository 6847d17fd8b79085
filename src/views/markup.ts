/** Text that is HTML or SVG already. */
export class Markup {
  constructor(readonly text: string) {}
}

type Filling = Markup | string | number | bigint | false | undefined | readonly Filling[];

function spell(filling: Filling): string {
  if (filling instanceof Markup) return filling.text;
  if (Array.isArray(filling)) return filling.map(spell).join("");
  if (filling === false || filling === undefined) return "";
  if (typeof filling === "number") return `${Math.round(filling * 10) / 10}`;
  // XML has no way to write most control characters.
  return `${filling}`
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/(?!\n)[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** A template that escapes whatever is put in it, but for other templates. Numbers are coordinates, and are rounded. */
export const markup = (pieces: TemplateStringsArray, ...fillings: Filling[]): Markup =>
  new Markup(pieces.map((piece, i) => piece + spell(fillings[i])).join(""));

/** A whole page, which needs no other file. */
export const htmlPage = (title: string, style: string, body: Markup): string =>
  markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(style)}</style>
${body}
</html>
`.text;
