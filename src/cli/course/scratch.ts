import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onDisk } from "../io.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `work`, which may ask for new temporary folders. They are removed when it ends, fails or is interrupted. */
export async function withScratch<T>(work: (newFolder: () => string) => Promise<T>): Promise<T> {
  const folders: string[] = [];
  function clean(): void {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  }
  function interrupt(signal: NodeJS.Signals): void {
    clean();
    process.kill(process.pid, signal);
  }
  try {
    return await work(() => {
      if (folders.length === 0) for (const signal of SIGNALS) process.on(signal, interrupt);
      const folder = onDisk(tmpdir(), "write", () => mkdtempSync(join(tmpdir(), "gadgetry-")));
      folders.push(folder);
      return folder;
    });
  } finally {
    clean();
  }
}
