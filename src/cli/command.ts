import type { ArgumentsCamelCase, Argv } from "yargs";

/** What a file in commands/ exports: it declares its flags, and runs with them. */
export interface Command<Flags = unknown> {
  declare(yargs: Argv): Argv<Flags>;
  run(flags: ArgumentsCamelCase<Flags>): Promise<void>;
}

export const defineCommand = <Flags>(command: Command<Flags>): Command => command as Command;
