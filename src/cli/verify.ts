import type { Argv } from "yargs";
import { verify } from "../../certificates/verify.js";
import { readCertificate } from "../formats/certificate-json.js";
import { printDocument } from "../formats/json.js";
import { showVerify } from "../views/reports.js";
import { outputFlags, timeLimitFlag, withFile } from "./flags.js";
import { emit, exitCodes, load } from "./io.js";

const codeFor = { valid: exitCodes.done, invalid: exitCodes.checkFailed, unknown: exitCodes.unknown };

export const verifyCommand = (cli: Argv) =>
  cli.command(
    "verify <file>",
    "Check a certificate, with no solver",
    (yargs) =>
      withFile(yargs, "The certificate")
        .options({
          ...timeLimitFlag("Seconds for the whole check (default 600)"),
          ...outputFlags("Save the result to this file"),
        })
        .example("$0 verify proof.json", ""),
    async (flags) => {
      const certificate = await load(flags.file, (bytes, onNotice) => readCertificate(bytes, { onNotice }));
      const result = verify(certificate, { timeLimit: flags["time-limit"] });
      await emit(
        flags,
        () => printDocument(result),
        () => showVerify(result),
      );
      process.exitCode = codeFor[result.status];
    },
  );
