import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const bin = join(root, JSON.parse(readFileSync(join(root, "package.json"), "utf8")).bin.gadgetry);

/** Node reads extra certificates at each start, and the command has no use for them. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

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
      env,
    },
  );
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** Starts the command. `ended` gives its exit code, or the signal that ended it. */
export function started(args, cwd = root) {
  const child = spawn(process.execPath, [bin, ...(Array.isArray(args) ? args : args.split(" "))], { cwd });
  return {
    child,
    ended: new Promise((resolve) => child.on("close", (status, signal) => resolve(signal ?? status))),
  };
}

/** Runs a script in which `gadgetry` is the built command. */
export function shell(script, cwd) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "gadgetry"), `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n`, {
    mode: 0o755,
  });
  const path = { PATH: `${folder}:${process.env.PATH}` };
  return spawnSync("sh", ["-c", script], {
    cwd,
    env: { ...env, ...path },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}

/** The text of each file under a folder, by its path from there. */
export const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => statSync(join(folder, path)).isFile())
      .sort()
      .map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "gadgetry-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
