import type { Argv } from "yargs";
import { verify } from "../../certificates/verify.js";
import { readCertificate } from "../formats/certificate-json.js";
import { printDocument } from "../formats/json.js";
import { showVerify } from "../views/reports.js";
import { limitFlags, limitOptions, outputFlags, withFile } from "./flags.js";
import { emit, exitCodes, load } from "./io.js";

const codeFor = { valid: exitCodes.done, invalid: exitCodes.checkFailed, unknown: exitCodes.unknown };

export const verifyCommand = (cli: Argv) =>
  cli.command(
    "verify <file>",
    "Check a certificate, with no solver",
    (yargs) =>
      withFile(yargs, "The certificate")
        .options({
          ...limitFlags("Seconds for the whole check (default 600)"),
          ...outputFlags("Save the result to this file"),
        })
        .example("$0 verify proof.json", ""),
    async (flags) => {
      const certificate = await load(flags.file, (bytes, onNotice) => readCertificate(bytes, { onNotice }));
      const result = verify(certificate, limitOptions(flags));
      await emit(
        flags,
        () => printDocument(result),
        () => showVerify(result),
      );
      process.exitCode = codeFor[result.status];
    },
  );
