import { XMLParser, XMLValidator } from "fast-xml-parser";
import { InputError } from "../../core/errors.js";

/** Attributes have @ before their names, the text is under #text, and children are in lists. */
export type Element = { readonly [attribute: `@${string}`]: string | undefined; readonly "#text"?: string };

export const children = (element: Element, name: string) =>
  (element as Record<string, Element[] | undefined>)[name] ?? [];

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Only XML's own entities are known, so that a file cannot define ones that expand without end. */
const unescaped = (_: string, text: string) =>
  text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g,
    (_, name, code) => ENTITIES[name] ?? String.fromCodePoint(Number(`0${code}`)),
  );

export function parseXml(text: string): Element {
  const verdict = XMLValidator.validate(text.trimStart());
  if (verdict !== true)
    throw new InputError(
      `line ${verdict.err.line}`,
      `bad XML: ${verdict.err.msg.replace(/\s+/g, " ").slice(0, 120)}`,
    );
  try {
    return new XMLParser({
      ignoreAttributes: false,
      attributeNamePrefix: "@",
      removeNSPrefix: true,
      parseTagValue: false,
      trimValues: false,
      alwaysCreateTextNode: true,
      processEntities: false,
      attributeValueProcessor: unescaped,
      tagValueProcessor: unescaped,
      transformTagName: (name) => name.toLowerCase(),
      isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
    }).parse(text);
  } catch (error) {
    throw new InputError("", `bad XML: ${(error as Error).message}`);
  }
}

/** Whether the text is XML that holds an element of this name. */
export const isXmlOf = (name: string, text: string): boolean =>
  /^\s*<[?!a-z]/i.test(text) && new RegExp(`<(\\w+:)?${name}`, "i").test(text.slice(0, 100_000));
