/**
 * The `ruitl` command. `deno run -A jsr:@ruitl/cli --help` lists what it does.
 *
 * @module
 */
import { type CommandTable, main } from "./cli/commands/_main.ts";

const COMMANDS: CommandTable = {
  compile: {
    summary: "Compile templates to TypeScript",
    load: () => import("./cli/commands/compile.ts"),
  },
  check: {
    summary: "Compile and type-check, with errors shown in the templates",
    load: () => import("./cli/commands/check.ts"),
  },
  fmt: {
    summary: "Format templates",
    load: () => import("./cli/commands/fmt.ts"),
  },
  dev: {
    summary: "Recompile, restart and reload the browser on each save",
    load: () => import("./cli/commands/dev.ts"),
  },
  build: {
    summary: "Write a static site from the routes",
    load: () => import("./cli/commands/build.ts"),
  },
  assets: {
    summary: "Bundle the scripts, styles and pictures for a server",
    load: () => import("./cli/commands/assets.ts"),
  },
  "validate-routes": {
    summary: "Check the routes of a static site",
    load: () => import("./cli/commands/validate_routes.ts"),
  },
  scaffold: {
    summary: "Create a project",
    load: () => import("./cli/commands/scaffold.ts"),
  },
  template: {
    summary: "Create a template",
    load: () => import("./cli/commands/template.ts"),
  },
  migrate: {
    summary: "Rewrite the Rust expressions in templates as TypeScript",
    load: () => import("./cli/commands/migrate.ts"),
  },
  lsp: {
    summary: "Run the language server on standard input and output",
    load: () => import("./cli/commands/lsp.ts"),
  },
  version: {
    summary: "Show the version",
    load: () => import("./cli/commands/version.ts"),
  },
};

if (import.meta.main) Deno.exit(await main(COMMANDS, Deno.args));
