// The entry point of the process that runs a user's module. Arguments: its path, and the most megabytes of a result.
import { basename } from "node:path";
import { serialize } from "node:v8";
import { createJiti } from "jiti";
import type { Proposal } from "../../../reductions/define.js";
import { InputError } from "../../core/errors.js";
import * as gadgetry from "../../index.js";
import { Failure, type FailureKind } from "../../lab/validate/failure.js";
import { type Candidate, crashOf, type Hooks, localCandidate, outlineOf } from "../../lab/validate/hooks.js";

export type Request = readonly ["load"] | readonly [keyof Hooks, ...unknown[]];
export type Reply = { result: unknown } | { failure: FailureKind; detail: string } | { refusal: string };

const [path, megabytes] = process.argv.slice(2);
// The module can import "gadgetry" from any folder.
const jiti = createJiti(path, { fsCache: false, interopDefault: false, virtualModules: { gadgetry } });
let candidate: Candidate;

async function load() {
  const exports = await jiti.import<Record<string, Proposal>>(path).catch((error) => {
    throw crashOf("loading it", error);
  });
  const isReduction = (value: Proposal | undefined) => typeof value?.build === "function";
  const found = isReduction(exports.default)
    ? [exports.default]
    : [exports as never, ...Object.values(exports)].filter(isReduction);
  if (found.length > 1) throw new InputError("", "it exports several reductions; make one the default");
  const [proposal] = found;
  candidate = localCandidate(proposal);
  return outlineOf(proposal);
}

function lineIn({ cause }: Failure): string {
  const [, line] = /^:(\d+)/.exec(`${(cause as Error)?.stack}`.split(basename(path))[1] ?? "") ?? [];
  return line ? ` (${basename(path)}, line ${line})` : "";
}

async function answer([name, ...args]: Request): Promise<Reply> {
  try {
    const call = candidate?.call as (...request: unknown[]) => unknown;
    const result = await (name === "load" ? load() : call(name, ...args));
    if (serialize(result).length <= Number(megabytes) * 2 ** 20) return { result };
    return { failure: "garbage", detail: `${name} returned over ${megabytes} MB; --max-output raises that` };
  } catch (error) {
    if (error instanceof Failure) return { failure: error.kind, detail: error.message + lineIn(error) };
    if (error instanceof InputError) return { refusal: error.message };
    return { failure: "garbage", detail: `${name} returned what is not plain data: ${error}` };
  }
}

const send = process.send?.bind(process);
process.on("message", async (request: Request) => send?.(await answer(request)));
// Starting the compiler is no part of the module's time.
jiti.transform({ source: "", ts: true });
send?.({ result: undefined });
