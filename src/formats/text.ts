import { Gunzip } from "fflate";
import { InputError, quote } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import { checkFileSize, checkNesting, checkNumerals } from "./guards.js";
import type { Notify } from "./reader.js";

/** Small slices go in, so that a file that unpacks to far more than its size is stopped early. */
function unpacked(bytes: Uint8Array, limits: Limits): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    checkFileSize(size, limits, "unpacks to");
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < bytes.length; at += 16_384)
      stream.push(bytes.subarray(at, at + 16_384), at + 16_384 >= bytes.length);
    // The file ends with the size of its last member, modulo 2³².
    if (new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true) > size)
      throw new Error("wrong length");
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("", `the gzip data is damaged or cut short (${(error as Error).message})`);
  }
  const whole = new Uint8Array(size);
  for (let at = 0, i = 0; i < chunks.length; at += chunks[i++].length) whole.set(chunks[i], at);
  return whole;
}

/** UTF-16 shows by its byte-order mark, or by the zero bytes beside the digits and brackets that start a file. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  const [, declared = "utf-8"] =
    /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(String.fromCharCode(...bytes.subarray(0, 100))) ?? [];
  return declared;
}

export interface TextOptions extends Limits {
  /** A name such as windows-1250 or gbk. Default: UTF-8 or UTF-16, and else Windows-1252. */
  readonly encoding?: string;
}

function decode(bytes: Uint8Array, notify: Notify, given: string | undefined): string {
  const encoding = given ?? encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof RangeError) throw new InputError("", `no encoding is named ${quote(encoding)}`);
    if (given !== undefined || encoding !== "utf-8")
      throw new InputError("", `the file cannot be read as ${encoding.toUpperCase()}; it may be cut short`);
    notify("the file is not UTF-8, so it is read as Windows-1252; --encoding names another code page");
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The text of a file, unpacked, with no byte-order mark and with \n between lines. */
export function textOf(input: string | Uint8Array, notify: Notify, limits: TextOptions = {}): string {
  checkFileSize(input.length, limits);
  const bytes = input[0] === 0x1f && input[1] === 0x8b ? unpacked(input as Uint8Array, limits) : input;
  const text = (typeof bytes === "string" ? bytes : decode(bytes, notify, limits.encoding))
    .replace(/^\uFEFF/, "")
    .replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));
  if (text.includes("\0")) throw new InputError("", "expected text, got binary data");
  if (!/\S/.test(text)) throw new InputError("", "the input is empty");
  checkNumerals(text, limits);
  if (/^\s*[{[]/.test(text)) checkNesting(text, limits);
  return text;
}
