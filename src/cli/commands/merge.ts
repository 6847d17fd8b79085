import { printDocument } from "../../formats/json.js";
import { counted } from "../../views/layout.js";
import { defineCommand } from "../command.js";
import { mergeCorpora } from "../corpus/manifest.js";
import { outputFlags } from "../flags.js";
import { emit } from "../io.js";

export default defineCommand({
  declare: (yargs) =>
    yargs
      .positional("shares", {
        type: "string",
        array: true,
        demandOption: true,
        describe: "Folders of corpus, or reports of validate",
      })
      .options(outputFlags("The folder or the report to write (default: for a corpus, the first folder)"))
      .example("$0 merge set", "")
      .example("$0 merge report-*.json", ""),
  async run(flags) {
    const { shares, output: folder = shares[0] } = flags;
    const instances = mergeCorpora(shares, folder);
    await emit(
      { json: flags.json },
      () => printDocument({ folder, instances }),
      () => `${folder} holds all ${counted(instances, "instance")}\n`,
    );
  },
});
