import { InputError, quote } from "../../core/errors.js";
import { parseInteger } from "../../core/exact.js";
import { readCertificates } from "../../formats/certificate-json.js";
import { type ReadOptions, readDraft } from "../../formats/read.js";
import { textOf } from "../../formats/text.js";
import { draw } from "../../views/picture/draw.js";
import { defineCommand } from "../command.js";
import { count, outputFlags, valued, withFile } from "../flags.js";
import { inputFlags, loadWith } from "../input.js";
import { save } from "../io.js";

function readSubject(input: string | Uint8Array, options: ReadOptions) {
  const text = textOf(input, options.onNotice ?? (() => {}), options);
  if (!/^\s*\{/.test(text) || !/"answer"\s*:/.test(text) || !/"(instance|stages)"\s*:/.test(text))
    return readDraft(text, options, options.format !== "list");
  const all = readCertificates(text, options);
  const chosen = all.length === 1 ? all[0] : all.find(({ name }) => name === options.instance);
  if (chosen) return chosen.certificate;
  throw new InputError(
    "--instance",
    `the file holds ${all.length} certificates; name one, such as ${quote(all[0].name ?? "")}`,
  );
}

export default defineCommand({
  declare: (yargs) =>
    withFile(yargs, "The instance, the graph or the certificate")
      .options({
        stage: valued("stage", "Only this stage of a chain, from 0", (text, place) =>
          Number(parseInteger(text, place)),
        ),
        rows: valued("rows", "About the most rows of boxes; the rest is counted in one (default 60)", count),
        ...inputFlags,
        output: outputFlags("Write the SVG to this file").output,
      })
      .example("$0 draw proof.json -o proof.svg", "")
      .example("$0 solve karate.graph --problem ncp-max --k 2 --json | $0 draw - -o karate.svg", ""),
  async run(flags) {
    const { rows, stage, output = "-" } = flags;
    await save(
      output,
      await loadWith(flags, (input, options) => draw(readSubject(input, options), { rows, stage })),
    );
  },
});
