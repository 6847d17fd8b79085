import type { Instance } from "../../core/instance.js";
import { certificateToJson } from "../../formats/certificate-json.js";
import { readInstances } from "../../formats/read.js";
import { certify } from "../../lab/certify.js";
import { showCertify } from "../../views/reports.js";
import { defineCommand } from "../command.js";
import {
  chainFlags,
  chainOptions,
  effortFlags,
  effortOptions,
  outputFlags,
  sizeOptions,
  withFile,
} from "../flags.js";
import { emitEach, inputFlags, loadWith } from "../input.js";
import { conclude } from "../terminal.js";

export default defineCommand({
  declare: (yargs) =>
    withFile(yargs, "The source instance")
      .options({
        ...chainFlags,
        ...inputFlags,
        ...effortFlags,
        ...outputFlags("Save the certificate to this file"),
      })
      .example("$0 certify numbers.txt --problem partition --to ncp-max -o proof.json", ""),
  async run(flags) {
    async function job({ instance }: { name: string; instance: Instance }) {
      const certificate = await certify(instance, {
        ...chainOptions(flags),
        ...effortOptions(flags),
        ...sizeOptions(flags),
      });
      conclude(
        certificate.failures.length > 0
          ? "checkFailed"
          : certificate.answer === "unknown"
            ? "unknown"
            : "done",
      );
      return certificate;
    }
    await emitEach(flags, await loadWith(flags, readInstances), job, certificateToJson, showCertify);
  },
});
