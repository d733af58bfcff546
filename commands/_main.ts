import { didYouMean } from "@ruitl/compiler";
import { loadConfig } from "../project/config.ts";
import { plainError, problemsOf } from "../project/problem.ts";
import { checkArguments, parseArguments } from "./_arguments.ts";
import { type Command, GLOBAL_FLAGS, UsageError } from "./_command.ts";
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
    code = await dispatch(commands, args, output) ?? (output.errors ? 1 : 0);
  } catch (error) {
    output.report(
      error instanceof Deno.errors.NotCapable
        ? [plainError("no-permission", error.message)]
        : problemsOf(error),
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
  const [name, rest] = splitCommand(args);
  const global = parseArguments(rest, {});
  if (name === "help") {
    return dispatch(commands, ["--help", ...rest], output);
  }
  if (global.flags.version && name !== "version") {
    return dispatch(commands, ["version"], output);
  }
  if (name === undefined) {
    checkArguments(global, "ruitl", { flags: {} });
    return output.info(generalHelp(commands));
  }
  if (!Object.hasOwn(commands, name)) {
    const near = didYouMean(name, Object.keys(commands));
    const help = near ? `did you mean \`${near}\`?` : "see `ruitl --help`";
    throw new UsageError(`there is no command \`${name}\``, help);
  }

  const { command } = await commands[name].load();
  const parsed = parseArguments(rest, command.flags);
  const { flags, operands } = parsed;
  if (flags.help) {
    return output.info(commandHelp(name, commands[name].summary, command));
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

/** Takes out the command's name, which global options may come before. */
function splitCommand(args: readonly string[]): [string | undefined, string[]] {
  const withValue = Object.entries(GLOBAL_FLAGS)
    .flatMap(([name, flag]) => "value" in flag ? [`--${name}`] : []);
  const at = args.findIndex((arg, index) =>
    !arg.startsWith("-") && !withValue.includes(args[index - 1])
  );
  return [args[at], args.filter((_, index) => index !== at)];
}
