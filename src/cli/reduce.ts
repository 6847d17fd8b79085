import type { Argv } from "yargs";
import { writeInstance } from "../formats/instance-json.js";
import { reduce } from "../lab/reduce.js";
import {
  chainFlags,
  chainOptions,
  formatFlag,
  inputFlags,
  loadInstance,
  outputFlags,
  withFile,
} from "./flags.js";
import { notice, save } from "./io.js";

export const reduceCommand = (cli: Argv) =>
  cli.command(
    "reduce <file>",
    "Write the target instance",
    (yargs) =>
      withFile(yargs, "The source instance")
        .options({
          ...chainFlags,
          ...inputFlags,
          ...outputFlags("Write the instance to this file"),
          ...formatFlag,
        })
        .example("$0 reduce triples.json --to ncp-max --constants paper", ""),
    async (flags) => {
      const onWarning = (warning: string) => notice(`warning: ${warning}`);
      const onNote = (note: string) => notice(`note: ${note}`);
      const target = reduce(await loadInstance(flags), { ...chainOptions(flags), onWarning, onNote });
      await save(flags.output ?? "-", writeInstance(target));
    },
  );
