/** What a command is: its options, its operands and how it is run. @module */
import type { Config, ConfigOptions } from "../project/mod.ts";
import { plainError, UserError } from "../report/mod.ts";
import type { Output } from "./_output.ts";

/** An option of a command. */
export interface Flag {
  help: string;
  /** The value's name in `--help`, such as `DIR`. A switch has none. */
  value?: string;
  /** The only values that it takes. */
  choices?: readonly string[];
  /** A letter that stands for it. */
  short?: string;
}

/** Options by their names, without the dashes. */
export type Flags = Record<string, Flag>;

/** What the user gave: a boolean for a switch, else the value or undefined. */
export type FlagValues<F extends Flags> = {
  [Name in keyof F]: F[Name] extends { choices: readonly (infer Choice)[] }
    ? Choice | undefined
    : F[Name] extends { value: string } ? string | undefined
    : boolean;
};

/** What a command is run with. */
export interface Invocation<Values> {
  flags: Values;
  operands: string[];
  output: Output;
  /** Loads `ruitl.toml` as `--config` and `--env` ask, and shows its warnings. */
  config(): Config;
  /** `--config` and `--env` as given, for a command that reloads the file. */
  configOptions: ConfigOptions;
}

/** What each file of this folder exports as `command`. */
export interface Command<Values = Record<string, unknown>> {
  /** Shown by `--help` under the summary. Wrap it at 80 columns. */
  description?: string;
  /** The arguments that are not options. Without this, there may be none. */
  operands?: { usage: string; min?: number; max?: number };
  flags: Flags;
  /** Whole command lines, without the leading `ruitl`. */
  examples?: readonly string[];
  /** The exit code is 1 if it reported an error, unless it returns another. */
  run(invocation: Invocation<Values>): Promise<number | void> | number | void;
}

/** Gives `run` the types of the command's own flags. */
export function defineCommand<const F extends Flags>(
  command: Command<FlagValues<F>> & { flags: F },
): Command {
  return command;
}

/** A wrong command line: reported with no stack trace, and with exit code 2. */
export class UsageError extends UserError {
  override name = "UsageError";

  constructor(message: string, help?: string) {
    super(plainError("usage", message, { help }));
  }
}

/** `--src-dir`, for the commands that compile. */
export const SRC_DIR_FLAG = {
  value: "DIR",
  help: "The template folder (default: templates and src/templates)",
} as const satisfies Flag;

/** The options of every command. */
export const GLOBAL_FLAGS = {
  config: { value: "PATH", help: "The configuration (default: ruitl.toml)" },
  env: {
    value: "NAME",
    help: "Which [env.NAME] tables apply (default: development)",
  },
  format: {
    value: "FORMAT",
    choices: ["text", "json"],
    help: "How to print problems (default: text)",
  },
  verbose: { short: "v", help: "Say more (also RUITL_DEBUG=1)" },
  help: { short: "h", help: "Show this help" },
  version: { short: "V", help: "Show the version" },
} as const satisfies Flags;
