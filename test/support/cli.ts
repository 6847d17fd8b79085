import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const bin = join(root, JSON.parse(readFileSync(join(root, "package.json"), "utf8")).bin.gadgetry);

/** Runs the built command. `input` goes to standard input, as JSON unless it is text. */
export function gadgetry(args, input = "", cwd = root) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [bin, ...(Array.isArray(args) ? args : args.split(" "))],
    {
      input: typeof input === "string" ? input : JSON.stringify(input),
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      cwd,
    },
  );
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "gadgetry-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
