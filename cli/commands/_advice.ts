/** Suggests what a mistyped command line was meant to say. @module */
import { didYouMean } from "@ruitl/compiler";
import type { Flags } from "./_command.ts";

/** Other tools' names for our commands. Typing one gives a hint; it does not run. */
const KNOWN_AS: Record<string, string[]> = {
  scaffold: ["init", "new", "create"],
  compile: ["generate", "gen"],
  check: ["lint", "typecheck"],
  fmt: ["format"],
  dev: ["serve", "start", "watch"],
};

/** The command that an unknown word stands for, if any. */
export function commandMeant(
  word: string,
  names: readonly string[],
): string | undefined {
  return names.find((name) => KNOWN_AS[name]?.includes(word)) ??
    didYouMean(word, names);
}

/** Advice on an unknown option, which is given without its dashes. */
export function adviceOnOption(word: string, flags: Flags): string | undefined {
  // The closest option is `--reload-port`, but the user means the app's port.
  if ("reload-port" in flags && (word === "port" || word === "host")) {
    return `set \`[server] ${word}\` in ruitl.toml`;
  }
  const names = Object.keys(flags);
  const near = didYouMean(word, names) ??
    names.find((name) => name.split("-").includes(word));
  return near && `did you mean \`--${near}\`?`;
}

/** Advice on an argument that the command does not take. */
export function adviceOnOperand(
  operand: string,
  flags: Flags,
): string | undefined {
  if ("name" in flags) return `write \`--name ${operand}\``;
  if (!("src-dir" in flags)) return;
  return operand.endsWith(".ruitl")
    ? "leave it out: templates call each other, so a whole folder is taken"
    : `for a folder, write \`--src-dir ${operand}\``;
}
