import { parseInteger, parseRational } from "../core/exact.js";
import { parametersOf, spellValue } from "../core/instance.js";
import type { Draft } from "./draft.js";

// A format that has no place for the problem and its parameters carries them as comments or attributes, such as
// "gadgetry_k 2".

export const settingsOf = (draft: Draft): [name: string, value: string][] =>
  [
    ...(draft.problem === undefined ? [] : [["problem", draft.problem]]),
    ...parametersOf(draft).map(([name, value]) => [name, spellValue(value)]),
  ].map(([name, value]) => [`gadgetry_${name}`, value]);

/** What one comment or attribute says, if it is a setting. */
export function settingOf(name: string, text: string): Draft {
  const [, key] = /^gadgetry_(?!format$|id$)([a-z]\w*)$/i.exec(name) ?? [];
  if (!key) return {};
  return {
    [key]: key === "problem" ? text : key === "k" ? parseInteger(text, name) : parseRational(text, name),
  };
}

export const settingsIn = (text: string): Draft =>
  Object.assign(
    {},
    ...[...text.slice(0, 1_000_000).matchAll(/^[c%#] (gadgetry_\w+) (\S+)\s*$/gm)].map(([, name, value]) =>
      settingOf(name, value),
    ),
  );
