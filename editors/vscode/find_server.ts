// This runs in VS Code's Node, so it uses `node:` modules where the rest of the project has @std.
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

/** Where the editor runs. */
export interface Machine {
  /** The variable `PATH`. */
  path: string;
  home: string;
  /** What a relative command in the setting is relative to. */
  folder: string;
  /** The endings that make a file a program: `[""]`, except on Windows. */
  extensions: string[];
}

/** The command that starts the server, or what the user must do first. */
export type Lookup = { command: string; args: string[] } | { error: string };

/** Looks for the server: the `ruitl.server` setting, then `ruitl-lsp`, then Deno. */
export function findServer(setting: unknown, machine: Machine): Lookup {
  if (!isStringList(setting)) {
    return {
      error:
        'The setting "ruitl.server" must be a list, such as ["ruitl-lsp"].',
    };
  }
  if (setting.length > 0) {
    const [name, ...args] = setting;
    const command = findProgram(name, machine);
    if (command) return { command, args };
    return {
      error: `Cannot find "${name}", which the setting "ruitl.server" names.`,
    };
  }
  const installed = findProgram("ruitl-lsp", machine);
  if (installed) return { command: installed, args: [] };
  const deno = findProgram("deno", machine);
  if (deno) {
    return { command: deno, args: ["run", "-A", "jsr:@ruitl/cli", "lsp"] };
  }
  return {
    error: "The RUITL language server needs Deno, which is not on PATH. " +
      'Install it from deno.com, or give the server\'s command in the setting "ruitl.server".',
  };
}

function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) &&
    value.every((item) => typeof item === "string");
}

function findProgram(name: string, machine: Machine): string | undefined {
  // An editor started from the desktop has not read the shell profile that adds Deno's folder.
  const folders = [
    ...machine.path.split(delimiter),
    join(machine.home, ".deno", "bin"),
  ];
  const places = /[\\/]/.test(name)
    ? [resolve(machine.folder, name.replace(/^~(?=[\\/])/, () => machine.home))]
    : folders.filter((folder) => folder !== "").map((folder) =>
      join(folder, name)
    );
  const endings =
    machine.extensions.some((ending) => name.toLowerCase().endsWith(ending))
      ? [""]
      : machine.extensions;
  return places.flatMap((place) => endings.map((ending) => place + ending))
    .find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
