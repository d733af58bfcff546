/**
 * The `ruitl` command. `deno run -A jsr:@ruitl/cli --help` lists what it does.
 *
 * @module
 */
import { type CommandTable, main } from "./commands/_main.ts";

const COMMANDS: CommandTable = {
  compile: {
    summary: "Compile templates to TypeScript",
    load: () => import("./commands/compile.ts"),
  },
  check: {
    summary: "Compile and type-check, with errors shown in the templates",
    load: () => import("./commands/check.ts"),
  },
  fmt: {
    summary: "Format templates",
    load: () => import("./commands/fmt.ts"),
  },
  dev: {
    summary: "Recompile, restart and reload the browser on each save",
    load: () => import("./commands/dev.ts"),
  },
  build: {
    summary: "Write a static site from the routes",
    load: () => import("./commands/build.ts"),
  },
  "validate-routes": {
    summary: "Check the routes of a static site",
    load: () => import("./commands/validate_routes.ts"),
  },
  scaffold: {
    summary: "Create a project",
    load: () => import("./commands/scaffold.ts"),
  },
  template: {
    summary: "Create a template",
    load: () => import("./commands/template.ts"),
  },
  migrate: {
    summary: "Rewrite the Rust expressions in templates as TypeScript",
    load: () => import("./commands/migrate.ts"),
  },
  lsp: {
    summary: "Run the language server on standard input and output",
    load: () => import("./commands/lsp.ts"),
  },
  version: {
    summary: "Show the version",
    load: () => import("./commands/version.ts"),
  },
};

if (import.meta.main) Deno.exit(await main(COMMANDS, Deno.args));
