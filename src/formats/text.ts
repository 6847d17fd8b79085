import { InputError } from "../core/errors.js";

/** Tells the user which reading was taken when a file allows more than one. */
export type Notify = (notice: string) => void;

/** UTF-16 shows by its byte-order mark, or by the zero bytes beside the digits and brackets that start a file. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : "utf-8";
}

function decode(bytes: Uint8Array, notify: Notify): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8") throw new InputError("", "the file is not valid UTF-16; it may be cut short");
    notify("the file is not UTF-8, so it is read as Windows-1252");
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The text of a file, with no byte-order mark and with \n between lines. */
export function textOf(input: string | Uint8Array, notify: Notify): string {
  const text = (typeof input === "string" ? input : decode(input, notify))
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
  if (text.includes("\0")) throw new InputError("", "expected text, got binary data");
  if (text.trim() === "") throw new InputError("", "the input is empty");
  return text;
}
