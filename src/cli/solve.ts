import type { Argv } from "yargs";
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
  withFile,
} from "./flags.js";
import { emit, exitCodes } from "./io.js";

const method = textFlag("method", "One of the methods that `list` shows (default: chosen from the instance)");

export const solveCommand = (cli: Argv) =>
  cli.command(
    "solve <file>",
    "Decide an instance, or find the optimum of one with no bound",
    (yargs) =>
      withFile(yargs, "The instance")
        .options({
          ...inputFlags,
          method,
          ...effortFlags,
          ...outputFlags("Save the certificate to this file"),
        })
        .example("$0 solve tree.json --k 3 --bound 1/4", ""),
    async (flags) => {
      const certificate = await solve(await loadInstance(flags), {
        ...effortOptions(flags),
        method: flags.method,
      });
      await emit(
        flags,
        () => writeCertificate(certificate),
        () => showSolve(certificate),
      );
      if (certificate.answer === "unknown") process.exitCode = exitCodes.unknown;
    },
  );
