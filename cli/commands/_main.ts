/**
 * Picks the command that a command line names, runs it, and reports how it
 * ended.
 *
 * @module
 */
import { loadConfig, requireSupportedDeno } from "../project/mod.ts";
import { diagnosticsOf, plainError } from "../report/mod.ts";
import { commandMeant } from "./_advice.ts";
import { checkArguments, parseArguments } from "./_arguments.ts";
import {
  type Command,
  type Flags,
  GLOBAL_FLAGS,
  UsageError,
} from "./_command.ts";
import { commandHelp, generalHelp } from "./_help.ts";
import { Output } from "./_output.ts";

/** The commands by name. Only the one that is asked for is loaded. */
export type CommandTable = Record<string, {
  summary: string;
  load(): Promise<{ command: Command }>;
}>;

/** Runs a command line, and gives the exit code. */
export async function main(
  commands: CommandTable,
  args: readonly string[],
): Promise<number> {
  const { format, verbose } = parseArguments(args, {}).flags;
  const output = new Output({ json: format === "json", verbose });
  let code;
  try {
    requireSupportedDeno();
    code = await dispatch(commands, args, output) ?? (output.errors ? 1 : 0);
  } catch (error) {
    output.report(
      error instanceof Deno.errors.NotCapable
        ? [plainError("no-permission", error.message)]
        : diagnosticsOf(error),
    );
    code = error instanceof UsageError ? 2 : 1;
  }
  output.flush(code === 0);
  return code;
}

async function dispatch(
  commands: CommandTable,
  args: readonly string[],
  output: Output,
): Promise<number | void> {
  const [name, rest] = splitCommand(commands, args);
  const global = parseArguments(rest, {});
  if (name === "help") {
    return dispatch(commands, [...rest, "--help"], output);
  }
  if (global.flags.version && name !== "version") {
    return dispatch(commands, ["version"], output);
  }
  if (name === undefined) {
    checkArguments(global, "ruitl", { flags: {} });
    return showHelp(output, generalHelp(commands));
  }
  if (!Object.hasOwn(commands, name)) {
    const near = commandMeant(name, Object.keys(commands));
    const help = near ? `did you mean \`${near}\`?` : "see `ruitl --help`";
    throw new UsageError(`there is no command \`${name}\``, help);
  }

  const { command } = await commands[name].load();
  const parsed = parseArguments(rest, command.flags);
  const { flags, operands } = parsed;
  if (flags.help) {
    return showHelp(output, commandHelp(name, commands[name].summary, command));
  }
  checkArguments(parsed, `ruitl ${name}`, command);
  const configOptions = { path: flags.config, env: flags.env };
  const config = () => {
    const loaded = loadConfig(configOptions);
    output.report(loaded.warnings);
    return loaded;
  };
  return await command.run({ flags, operands, output, config, configOptions });
}

function showHelp(output: Output, help: string): void {
  output.info(help);
  output.data({ help });
}

/** Takes out the command's name, which options and their values may precede. */
function splitCommand(
  commands: CommandTable,
  args: readonly string[],
): [string | undefined, string[]] {
  const flags: Flags = GLOBAL_FLAGS;
  const words = [...args.keys()].filter((at) =>
    !args[at].startsWith("-") && !flags[args[at - 1]?.replace(/^--/, "")]?.value
  );
  const at =
    words.find((at) =>
      Object.hasOwn(commands, args[at]) || !args[at - 1]?.startsWith("-")
    ) ?? words[0];
  return [args[at], args.filter((_, index) => index !== at)];
}
