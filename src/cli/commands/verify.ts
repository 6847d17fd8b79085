import type { Certificate } from "../../../certificates/evidence.js";
import { verify } from "../../../certificates/verify.js";
import { readCertificates } from "../../formats/certificate-json.js";
import { printDocument } from "../../formats/json.js";
import { showVerify } from "../../views/reports.js";
import { defineCommand } from "../command.js";
import { corpusAt } from "../corpus/folder.js";
import { limitFlags, limitOptions, outputFlags, sizeFlags, sizeOptions, withFile } from "../flags.js";
import { emitEach } from "../input.js";
import { emit, load } from "../io.js";
import { catalogue } from "../own.js";
import { conclude } from "../terminal.js";

const outcomes = { valid: "done", invalid: "checkFailed", unknown: "unknown" } as const;

export default defineCommand({
  declare: (yargs) =>
    withFile(yargs, "The certificate, or the folder of a corpus")
      .options({
        ...limitFlags("Seconds for each certificate (default 600)"),
        ...sizeFlags,
        ...outputFlags("Save the result to this file"),
      })
      .example("$0 verify proof.json", ""),
  async run(flags) {
    const [file, options] = [
      flags.file as string,
      { ...limitOptions(flags), ...sizeOptions(flags), catalogue },
    ];
    const folder = corpusAt(file);
    if (folder !== undefined) {
      const { checkCorpus, showCorpusCheck } = await import("../corpus/check.js");
      const result = checkCorpus(folder, options);
      conclude(outcomes[result.status]);
      return emit(
        flags,
        () => printDocument(result),
        () => showCorpusCheck(result),
      );
    }
    function job({ certificate }: { name?: string; certificate: Certificate }) {
      const result = verify(certificate, options);
      conclude(outcomes[result.status]);
      return result;
    }
    const certificates = await load(
      file,
      (bytes, onNotice) => readCertificates(bytes, { ...options, onNotice }),
      options,
    );
    return emitEach(flags, certificates, job, (result) => result, showVerify);
  },
});
