import type { Argv } from "yargs";
import { writeCertificate } from "../formats/certificate-json.js";
import { certify } from "../lab/certify.js";
import { showCertify } from "../views/reports.js";
import {
  chainFlags,
  chainOptions,
  effortFlags,
  effortOptions,
  inputFlags,
  loadInstance,
  outputFlags,
  withFile,
} from "./flags.js";
import { emit, exitCodes } from "./io.js";

export const certifyCommand = (cli: Argv) =>
  cli.command(
    "certify <file>",
    "Reduce, solve and cross-check every stage, and make one certificate",
    (yargs) =>
      withFile(yargs, "The source instance")
        .options({
          ...chainFlags,
          ...inputFlags,
          ...effortFlags,
          ...outputFlags("Save the certificate to this file"),
        })
        .example("$0 certify numbers.txt --problem partition --to ncp-max -o proof.json", ""),
    async (flags) => {
      const certificate = await certify(await loadInstance(flags), {
        ...chainOptions(flags),
        ...effortOptions(flags),
      });
      await emit(
        flags,
        () => writeCertificate(certificate),
        () => showCertify(certificate),
      );
      if (certificate.failures.length > 0) process.exitCode = exitCodes.checkFailed;
      else if (certificate.answer === "unknown") process.exitCode = exitCodes.unknown;
    },
  );
