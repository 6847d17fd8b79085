import { Inflate } from "pako";
import { InputError } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import { checkFileSize } from "./guards.js";

export const isGzip = (input: string | Uint8Array): input is Uint8Array =>
  input[0] === 0x1f && input[1] === 0x8b;

/** Unpacks every member, and checks its checksum. A file that unpacks to more than the limit is stopped early. */
export function gunzip(bytes: Uint8Array, limits: Limits): Uint8Array {
  const stream = new Inflate();
  let size = 0;
  let input = { next_in: 0 };
  stream.onStart = (state) => {
    input = state;
  };
  stream.onData = (chunk) => {
    size += chunk.length;
    checkFileSize(size, limits, "unpacks to");
    stream.chunks.push(chunk);
  };
  // Tape and tar blocks are filled up with zeros, which are no data.
  const isWhole = stream.push(bytes, true) && bytes.subarray(input.next_in).every((byte) => byte === 0);
  if (isWhole) return stream.result;
  const cause = stream.err === 0 ? "other data follows it" : stream.msg;
  throw new InputError("", `the gzip data is damaged or cut short (${cause})`);
}
