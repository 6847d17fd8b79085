import { existsSync, readFileSync, rmSync } from "node:fs";
import { exportOf } from "../src/formats/programs/export.js";
import { lpLines } from "../src/formats/programs/lp.js";
import { convert, extract, writeInstance } from "../src/index.js";
import { relax } from "../src/solvers/ilp/relax.js";
import type { Case } from "./cases.js";
import { gadgetry, measure, type Run, scratch } from "./measure.js";

export interface Outcome extends Run {
  readonly verdict: "right" | "wrong" | "open";
}

/** Solves with no ILP, and has `verify` check the certificate. A wrong answer ends the benchmark. */
export function runGadgetry(
  { instance, expected }: Case,
  cap: number,
  flags: string[] = [],
): Outcome & { check?: Run } {
  const [file, proof] = [scratch("instance.json", writeInstance(instance)), scratch("proof.json")];
  const run = gadgetry(
    ["solve", file, "--no-ilp", "--time-limit", `${cap}`, "--json", "-o", proof, ...flags],
    cap + 30,
  );
  const { answer, value, refutation } = JSON.parse(run.stdout);
  if (answer === "unknown") return { ...run, verdict: "open" };
  const check = gadgetry(["verify", proof, "--json"], 600);
  const { status, reason } = JSON.parse(check.stdout);
  if (status !== "valid" || (expected && expected !== (value ?? answer)))
    throw new Error(
      `expected ${expected} for ${instance.problem}, got ${value ?? answer}, which is ${status}: ${reason}`,
    );
  return { ...run, verdict: "right", check: refutation && check };
}

const commands = {
  glpsol: (model: string, solution: string) => ["glpsol", "--lp", model, "-w", solution],
  cbc: (model: string, solution: string) => ["cbc", model, "solve", "solu", solution],
  z3: (model: string) => ["z3", model],
};

export type Peer = keyof typeof commands;
export const peers = Object.keys(commands) as Peer[];

/** Runs a peer on the exported model, or on the same with its large equations as residues. A solution is checked exactly. */
export function runPeer(peer: Peer, { instance, expected }: Case, cap: number, residues = false): Outcome {
  const exported = exportOf(instance);
  const text = residues
    ? [...lpLines({ ...exported, program: relax(exported.program) }), ""].join("\n")
    : [...convert(instance, peer === "z3" ? "smtlib" : "lp")].join("");
  const solution = scratch("solution");
  rmSync(solution, { force: true });
  const run = measure(
    commands[peer](scratch(peer === "z3" ? "model.smt2" : "model.lp", text), solution),
    cap,
  );
  const output = existsSync(solution) ? readFileSync(solution, "utf8") : run.stdout;
  if (run.capped || !/^(s mip \d+ \d+ [on]|Optimal|(Integer i|I)nfeasible|sat|unsat)/m.test(output))
    return { ...run, verdict: "open" };
  const { certificate, fault } = extract(instance, output);
  const said = certificate ? "yes" : fault.includes("gives no solution") ? "no" : "a false solution";
  return { ...run, verdict: said === expected ? "right" : "wrong" };
}

export const showOutcome = ({ verdict, seconds }: Outcome, cap: number): string =>
  verdict === "right"
    ? seconds.toFixed(2)
    : verdict === "wrong"
      ? "wrong"
      : seconds >= cap
        ? `> ${cap}`
        : "gives up";
