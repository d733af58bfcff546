/** Splits a command line into options and operands, and checks them. @module */
import { parseArgs } from "@std/cli/parse-args";
import { adviceOnOperand, adviceOnOption } from "./_advice.ts";
import {
  type Command,
  type Flags,
  type FlagValues,
  GLOBAL_FLAGS,
  UsageError,
} from "./_command.ts";

/** A command line, split up but not yet checked. */
export interface Arguments {
  flags: FlagValues<typeof GLOBAL_FLAGS> & Record<string, unknown>;
  operands: string[];
  unknown: string[];
}

/** Reads the global options and `own`. Never throws. */
export function parseArguments(args: readonly string[], own: Flags): Arguments {
  const all = Object.entries<Flags[string]>({ ...own, ...GLOBAL_FLAGS });
  const unknown: string[] = [];
  const operands: string[] = [];
  const { _: afterDashes, ...flags } = parseArgs([...args], {
    string: all.filter(([, it]) => it.value).map(([name]) => name),
    boolean: all.filter(([, it]) => !it.value).map(([name]) => name),
    alias: Object.fromEntries(
      all.flatMap(([name, { short }]) => short ? [[short, name]] : []),
    ),
    // Operands are taken here, since `parseArgs` would make `007` a number.
    unknown(arg, key) {
      if (key === undefined) operands.push(arg);
      else unknown.push(arg.split("=")[0]);
      return false;
    },
  });
  return {
    flags: flags as Arguments["flags"],
    operands: [...operands, ...afterDashes.map(String)],
    unknown,
  };
}

/** Throws {@linkcode UsageError} unless the arguments fit the command. */
export function checkArguments(
  { flags, operands, unknown }: Arguments,
  name: string,
  command: Pick<Command, "flags" | "operands">,
): void {
  const all: Flags = { ...command.flags, ...GLOBAL_FLAGS };
  const seeHelp = `see \`${name} --help\``;
  if (unknown.length > 0) {
    throw new UsageError(
      `\`${name}\` has no option \`${unknown[0]}\``,
      adviceOnOption(unknown[0].replace(/^-+/, ""), all) ?? seeHelp,
    );
  }
  for (const [key, { value, choices }] of Object.entries(all)) {
    const given = flags[key];
    if (given === "") {
      throw new UsageError(`\`--${key}\` needs a value: \`--${key} ${value}\``);
    }
    if (typeof given === "string" && choices && !choices.includes(given)) {
      const list = choices.join(", ").replace(/, (?!.*,)/, " or ");
      throw new UsageError(`\`--${key}\` takes ${list}, not \`${given}\``);
    }
  }

  const { usage, min = 0, max = Infinity } = command.operands ??
    { usage: "", max: 0 };
  if (operands.length < min) {
    throw new UsageError(`\`${name}\` needs ${usage}`, seeHelp);
  }
  if (operands.length > max) {
    const extra = operands[max];
    throw new UsageError(
      `\`${name}\` does not take the argument \`${extra}\``,
      adviceOnOperand(extra, all) ?? seeHelp,
    );
  }
}
