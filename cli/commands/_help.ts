/** Lays out the text of `--help`. @module */
import { type Command, type Flags, GLOBAL_FLAGS } from "./_command.ts";

const WIDTH = 80;

/** What `ruitl --help` prints. */
export function generalHelp(
  commands: Record<string, { summary: string }>,
): string {
  const rows = Object.entries(commands)
    .map(([name, { summary }]) => [name, summary]);
  return [
    "RUITL: type-safe, server-rendered HTML components for TypeScript",
    "Usage: ruitl <command> [options]",
    table("Commands", rows),
    table("Options", flagRows(GLOBAL_FLAGS)),
    "`ruitl <command> --help` says more about a command.",
  ].join("\n\n");
}

/** What `ruitl <name> --help` prints. */
export function commandHelp(
  name: string,
  summary: string,
  { description, operands, flags, examples = [] }: Command,
): string {
  const lines = examples.map((example) => `\n  ruitl ${example}`).join("");
  return [
    summary,
    `Usage: ruitl ${name} [options] ${operands?.usage ?? ""}`.trimEnd(),
    description,
    table("Options", flagRows(flags)),
    table("Global options", flagRows(GLOBAL_FLAGS)),
    lines && `Examples:${lines}`,
  ].filter(Boolean).join("\n\n");
}

function flagRows(flags: Flags): string[][] {
  return Object.entries(flags).map(([name, flag]) => {
    const value = flag.choices?.join("|") ?? flag.value;
    const short = flag.short ? `-${flag.short}, ` : "";
    return [`${short}--${name}${value ? ` ${value}` : ""}`, flag.help];
  });
}

function table(title: string, rows: string[][]): string {
  if (rows.length === 0) return "";
  const indent = Math.max(...rows.map(([term]) => term.length)) + 4;
  const line = new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?=\\s|$)|\\S+`, "g");
  const body = rows.map(([term, text]) =>
    `  ${term}`.padEnd(indent) +
    (text.match(line) ?? []).join(`\n${" ".repeat(indent)}`)
  );
  return `${title}:\n${body.join("\n")}`;
}
