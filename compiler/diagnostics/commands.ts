/**
 * The codes that the commands report about files and settings. They have no
 * span in a template, so `@ruitl/cli` words each message and picks its severity.
 *
 * @module
 */

/** What each code means, in Markdown. */
export const COMMAND_CODES = {
  "app-silent":
    "`dev` has started the app, but nothing answers at the address in `[server]`.",
  "bad-asset":
    "The bundler cannot build a script or a stylesheet. As a warning, it has built one that may be wrong.",
  "bad-module":
    "Deno cannot parse or load one of your modules, and so checks no types.",
  "broken-link": "A built page links to a path that is not in the site.",
  "cannot-create": "A file or folder could not be made. The message says why.",
  "cannot-listen": "A server could not be started at its address.",
  "cannot-read": "A file or folder could not be read. The message says why.",
  "cannot-remove": "A file could not be removed. The message says why.",
  "cannot-write": "A file could not be written. The message says why.",
  "deno-failed":
    "`deno check` failed for a reason that has no place in a file, such as a damaged `deno.json`. In an editor it is a warning, when `deno.json` excludes the generated code.",
  "deno-warning": "Deno printed a warning of its own while checking types.",
  "duplicate-component":
    "A new template's name is taken elsewhere in the template folder.",
  "duplicate-route":
    "Two routes, or a route and a static file, would be written to one file.",
  "generated-code":
    "TypeScript rejects a part of the generated code that you did not write. Please report it.",
  "invalid-config-value": "A value in `ruitl.toml` is of the wrong kind.",
  "invalid-file-list": "The record of what the last build wrote is damaged.",
  "invalid-out-dir": "The output folder is not one that a build may fill.",
  "invalid-props-file":
    "A route's `props_file` does not hold an object in JSON or TOML.",
  "invalid-route-path":
    "A route's path cannot be made into a file of the site.",
  "invalid-toml":
    "A TOML file does not parse, or defines a key or a table twice.",
  "link-loop": "A symbolic link leads to a folder that holds it.",
  "link-outside":
    "A symbolic link in `static_dir` leads out of it. `build` publishes the target, and `dev` does not serve it.",
  "missing-asset": "The file or package that `ruitl:asset` names is not there.",
  "missing-config-key":
    "A `[[routes]]` table lacks its `path` or its `component`.",
  "no-bundler":
    "esbuild or Tailwind could not be loaded. Its first use needs the network.",
  "no-deno": "A command needs `deno`, which is not on the `PATH`.",
  "no-minifier":
    "The minifier could not be loaded. Its first use needs the network.",
  "no-permission": "The command was run without a permission that it needs.",
  "no-routes": "There is no route to build.",
  "no-template-dir": "The template folder does not exist.",
  "not-a-template": "A file that was named is not a `.ruitl` file.",
  "not-empty": "`scaffold` was pointed at a folder that already has files.",
  "not-formatted": "`fmt --check` found a file that formatting would change.",
  "not-generated":
    "A file that RUITL did not write is where its output would go, and is left alone.",
  "not-migrated": "`migrate --check` found a file that still has Rust in it.",
  "old-deno": "The Deno that runs the command is older than RUITL supports.",
  "port-in-use": "Another program has the port.",
  "render-failed":
    "A page, or the module that lists the routes, threw an error.",
  "runtime-missing":
    "The project cannot import `@ruitl/runtime`, which generated code needs.",
  "stale-output":
    "`compile --check` found a generated file that is old, missing or left over.",
  "stopped": "The build was interrupted.",
  "too-many-errors": "So many routes failed that the build gave up.",
  "unchecked-template":
    "Your code imports a template that has type errors and lies outside the template folder.",
  "unknown-config-key": "`ruitl.toml` has a key that means nothing.",
  "unknown-env":
    "`--env` names an environment that `ruitl.toml` does not have.",
  "usage": "The command line is wrong. The exit code is 2.",
};
