import { readDraft } from "../../formats/read.js";
import { defineCommand } from "../command.js";
import { withFile } from "../flags.js";
import { inputFlags, loadWith } from "../input.js";
import { instanceOutputFlags, saveInstance } from "../output.js";

export default defineCommand({
  declare: (yargs) =>
    withFile(yargs, "The instance or the graph")
      .options({ ...inputFlags, ...instanceOutputFlags })
      .example("$0 convert target.json --format lp", "")
      .example("$0 convert dolphins.gml -o dolphins.graph", ""),
  async run(flags) {
    // Numbers need a problem for any format but a list, so lines of numbers with none are a graph.
    const draft = await loadWith(flags, (input, options) =>
      readDraft(input, options, flags.format !== "list"),
    );
    await saveInstance(flags, draft);
  },
});
