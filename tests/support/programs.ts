/**
 * Finds the programs that tests need, and skips a test whose program is
 * missing.
 *
 * @module
 */
import { DELIMITER, join } from "@std/path";

/** The outside programs that tests may need. `.ci/run` installs them all. */
const PROGRAMS = {
  cargo: { install: "see https://rustup.rs", commands: ["cargo"] },
  cc: { install: "apt install gcc", commands: ["cc", "gcc", "clang"] },
  chromium: {
    install: "apt install chromium",
    commands: ["chromium", "google-chrome", "chromium-browser"],
  },
  firefox: {
    install: "apt install firefox-esr",
    commands: ["firefox-esr", "firefox"],
  },
  git: { install: "apt install git", commands: ["git"] },
  node: { install: "see https://nodejs.org", commands: ["node"] },
  npm: { install: "see https://nodejs.org", commands: ["npm"] },
  nvim: { install: "apt install neovim", commands: ["nvim"] },
  setpriv: { install: "apt install util-linux", commands: ["setpriv"] },
  "tree-sitter": {
    install: "cargo install --locked tree-sitter-cli",
    commands: ["tree-sitter"],
  },
};

/** The name of an outside program. */
export type Program = keyof typeof PROGRAMS;

/** The program's full path, or an error that says how to install it. */
export function programPath(program: Program): string {
  const path = findProgram(program);
  if (path === undefined) throw new Error(absenceOf(program));
  return path;
}

/**
 * Declares a test that needs outside programs. When one is missing the test is
 * skipped, with the way to install it, or fails under `RUITL_REQUIRE_TOOLS=1`.
 */
export function testWith(
  needs: Program | Program[],
  name: string,
  fn: (t: Deno.TestContext) => void | Promise<void>,
): void {
  const missing = [needs].flat().filter((program) => !findProgram(program));
  if (missing.length === 0) return Deno.test(name, fn);
  const reason = missing.map(absenceOf).join("; ");
  Deno.test({
    name: `${name} (${reason})`,
    ignore: Deno.env.get("RUITL_REQUIRE_TOOLS") !== "1",
    fn() {
      throw new Error(reason);
    },
  });
}

function absenceOf(program: Program): string {
  return `${program} is missing: ${PROGRAMS[program].install}`;
}

function findProgram(program: Program): string | undefined {
  const folders = (Deno.env.get("PATH") ?? "").split(DELIMITER);
  const suffixes = Deno.build.os === "windows" ? [".exe", ".cmd"] : [""];
  return PROGRAMS[program].commands
    .flatMap((command) => suffixes.map((suffix) => command + suffix))
    .flatMap((file) => folders.map((folder) => join(folder, file)))
    .find(isFile);
}

function isFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch {
    return false;
  }
}
