import { readInstance } from "../../formats/read.js";
import { reduce } from "../../lab/reduce.js";
import { defineCommand } from "../command.js";
import { chainFlags, chainOptions, sizeOptions, withFile } from "../flags.js";
import { inputFlags, loadWith } from "../input.js";
import { instanceOutputFlags, saveInstance } from "../output.js";
import { notice, warn } from "../terminal.js";

export default defineCommand({
  declare: (yargs) =>
    withFile(yargs, "The source instance")
      .options({ ...chainFlags, ...inputFlags, ...instanceOutputFlags })
      .example("$0 reduce triples.json --to ncp-max --constants paper", "")
      .example("$0 generate partition --answer no | $0 reduce - --to ipp-max --format lp", ""),
  async run(flags) {
    const options = {
      ...chainOptions(flags),
      ...sizeOptions(flags),
      onWarning: warn,
      onNote: (note: string) => notice(`note: ${note}`),
    };
    await saveInstance(flags, reduce(await loadWith(flags, readInstance), options));
  },
});
