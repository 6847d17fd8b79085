import { chmod, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import type { Progress } from "../core/budget.js";
import { InputError, within } from "../core/errors.js";
import { progressLine } from "../views/progress.js";

export const exitCodes = { done: 0, checkFailed: 1, badInput: 2, unknown: 3 } as const;

let statusShown = false;

/** Rewrites the last line of a terminal. An empty line clears it. */
export function showStatus(line: string): void {
  if (!process.stderr.isTTY || (line === "" && !statusShown)) return;
  process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  statusShown = line !== "";
}

export function showProgress(progress: Progress): void {
  if (progress.seconds >= 1) showStatus(progressLine(progress));
}

export function notice(line: string): void {
  showStatus("");
  process.stderr.write(`gadgetry: ${line}\n`);
}

function fileError(path: string, action: string, error: unknown): InputError {
  const { errno, message } = error as NodeJS.ErrnoException;
  return new InputError(path, `cannot ${action} it: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`);
}

/** Reads a file, or standard input for `-`, and puts its name before each notice and error of `parse`. */
export async function load<T>(
  path: string,
  parse: (bytes: Uint8Array, onNotice: (line: string) => void) => T,
): Promise<T> {
  const name = path === "-" ? "standard input" : path;
  const bytes = await (path === "-" ? buffer(process.stdin) : readFile(path)).catch((error) => {
    throw fileError(name, "read", error);
  });
  // Bad input gets one line, so notices wait until the file is known to be good.
  const notices: string[] = [];
  const parsed = within(name, () => parse(bytes, (line) => notices.push(line)), ": ");
  for (const line of notices) notice(`${name}: ${line}`);
  return parsed;
}

async function replaceFile(path: string, text: string): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  // A pipe or a device is written to, not replaced.
  if (old && !old.isFile()) return writeFile(path, text);
  const target = old ? await realpath(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    await writeFile(temporary, text);
    if (old) await chmod(temporary, old.mode);
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** Writes to a file, or to standard output for `-`. A failed write leaves the old file whole. */
export async function save(path: string, text: string): Promise<void> {
  showStatus("");
  if (path === "-") {
    process.stdout.write(text);
    return;
  }
  await replaceFile(path, text).catch((error) => {
    throw fileError(path, "write", error);
  });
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
