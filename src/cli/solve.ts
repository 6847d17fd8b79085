import type { Argv } from "yargs";
import { parseRational } from "../core/exact.js";
import { isGraphInstance } from "../core/instance.js";
import { writeCertificate } from "../formats/certificate-json.js";
import { solve } from "../lab/solve.js";
import { showSolve } from "../views/reports.js";
import {
  effortFlags,
  effortOptions,
  inputFlags,
  loadInstance,
  outputFlags,
  textFlag,
  valued,
  withFile,
} from "./flags.js";
import { emit, exitCodes, notice } from "./io.js";

const method = textFlag("method", "One of the methods that `list` shows (default: chosen from the instance)");

const epsilon = valued("epsilon", "Approximate the optimum of a forest, with this slack", parseRational);

export const solveCommand = (cli: Argv) =>
  cli.command(
    "solve <file>",
    "Decide an instance, or find the optimum of one with no bound",
    (yargs) =>
      withFile(yargs, "The instance")
        .options({
          ...inputFlags,
          method,
          epsilon,
          ...effortFlags,
          ...outputFlags("Save the certificate to this file"),
        })
        .example("$0 solve tree.json --k 3 --bound 1/4", ""),
    async (flags) => {
      const instance = await loadInstance(flags);
      const certificate = await solve(instance, {
        ...effortOptions(flags),
        method: flags.method,
        epsilon: flags.epsilon,
      });
      if (flags.epsilon && isGraphInstance(instance) && instance.bound) {
        notice("--epsilon approximates the least cost, so the instance's bound is left out");
      }
      await emit(
        flags,
        () => writeCertificate(certificate),
        () => showSolve(certificate),
      );
      if (certificate.answer === "unknown") process.exitCode = exitCodes.unknown;
    },
  );
