import { createReadStream, mkdirSync, readFileSync } from "node:fs";
import { chmod, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { getSystemErrorMap } from "node:util";
import { InputError, within } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import { checkFileSize } from "../formats/guards.js";
import { parseJson } from "../formats/json.js";
import { textOf } from "../formats/text.js";
import { notice, showStatus } from "./terminal.js";

/** An error of the file system as one line. Any other error stays as it is. */
function fileError(path: string, action: string, error: unknown): unknown {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  return new InputError(path, `cannot ${action} it: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`);
}

export function onDisk<T>(path: string, action: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileError(path, action, error);
  }
}

export const readBytes = (path: string): Buffer => onDisk(path, "read", () => readFileSync(path));

async function bytesOf(path: string, name: string, limits: Limits): Promise<Uint8Array> {
  const check = (size: number) => within(name, () => checkFileSize(size, limits), ": ");
  const file = path === "-" ? undefined : await stat(path);
  if (file?.isFile()) {
    check(file.size);
    return readFile(path);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file ? createReadStream(path) : process.stdin) {
    size += chunk.length;
    check(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads a file, or standard input for `-`, and puts its name before each notice and error of `parse`. */
export async function load<T>(
  path: string,
  parse: (bytes: Uint8Array, onNotice: (line: string) => void) => T,
  limits: Limits = {},
): Promise<T> {
  const name = path === "-" ? "standard input" : path;
  const bytes = await bytesOf(path, name, limits).catch((error) => {
    throw fileError(name, "read", error);
  });
  // Bad input gets one line, so notices wait until the file is known to be good.
  const notices: string[] = [];
  const parsed = within(name, () => parse(bytes, (line) => notices.push(line)), ": ");
  for (const line of notices) notice(`${name}: ${line}`);
  return parsed;
}

/** Reads a JSON file with `read`. */
export const loadJson = <T>(path: string, read: (json: unknown) => T): Promise<T> =>
  load(path, (bytes, notify) => read(parseJson(textOf(bytes, notify))));

export type Text = string | Iterable<string>;

/** The text in pieces that are worth a system call each. */
export function* chunksOf(text: Text): Generator<string> {
  let chunk = "";
  for (const piece of typeof text === "string" ? [text] : text) {
    chunk += piece;
    if (chunk.length < 65_536) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}

async function replaceFile(path: string, text: Text): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  // A pipe or a device is written to, not replaced.
  if (old && !old.isFile()) return writeFile(path, chunksOf(text));
  const target = old ? await realpath(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  const interrupt = (signal: NodeJS.Signals) =>
    void rm(temporary, { force: true }).finally(() => process.kill(process.pid, signal));
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    await writeFile(temporary, chunksOf(text));
    if (old) await chmod(temporary, old.mode);
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
  }
}

/** Writes to a file, or to standard output for `-`. A failed write leaves the old file whole. */
export async function save(path: string, text: Text): Promise<void> {
  showStatus("");
  if (path !== "-") {
    return replaceFile(path, text).catch((error) => {
      throw fileError(path, "write", error);
    });
  }
  for (const chunk of chunksOf(text)) {
    const failed = await new Promise((resolve) => process.stdout.write(chunk, resolve));
    if (failed) return;
  }
}

/** As `save`, and makes the folders on the way. */
export function saveIn(path: string, text: Text): Promise<void> {
  onDisk(dirname(path), "write", () => mkdirSync(dirname(path), { recursive: true }));
  return save(path, text);
}

/** Prints the report, or the JSON with --json. With -o the JSON also goes to a file, whatever is printed. */
export async function emit(
  flags: { json?: boolean; output?: string },
  json: () => string,
  report: () => string,
): Promise<void> {
  const text = flags.json || flags.output !== undefined ? json() : "";
  await save("-", flags.json || flags.output === "-" ? text : report());
  if (flags.output !== undefined && flags.output !== "-") await save(flags.output, text);
}
