import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { tempProject } from "../../tests/support/mod.ts";
import { loadConfig } from "./config.ts";
import {
  type ProjectDiagnostic,
  reportOf,
  UserError,
} from "../report/diagnostic.ts";

const FULL = `[project]
name = "café"
authors = [
  "a = b", # [build]
]
description = """
[server]
port = 1
"""

[build]
template_dir = 'views\\pages'
minify = true

[server]
port = 8080

[dev]
cmd = "deno task start"

[[routes]]
path = "/"
component = "Home"

[[routes]]
path = "/about"
component = "About"
props_file = "content/about.json"

[env.production]
server.host = "0.0.0.0"
dev = { hot_reload = false }

[[env.preview.routes]]
path = "/draft"
component = "Draft"
`;

async function load(toml: string, env?: string) {
  await using project = await tempProject({ "ruitl.toml": toml });
  return { config: loadConfig({ cwd: project.dir, env }), project };
}

async function problemsWith(toml: string) {
  let diagnostics: readonly ProjectDiagnostic[];
  try {
    diagnostics = (await load(toml)).config.warnings;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    diagnostics = error.diagnostics;
  }
  return diagnostics.map(reportOf).map(({ severity, start, message, help }) =>
    [severity, start && `${start.line}:${start.column}`, message, help]
      .filter(Boolean).join(" | ")
  );
}

Deno.test("values, defaults and paths", async () => {
  const { config, project } = await load(FULL);
  assertEquals(config.warnings, []);
  assertEquals(config.build, {
    templateDir: project.path("views", "pages"),
    srcDir: project.path("src"),
    outDir: project.path("dist"),
    minify: true,
    cssFile: undefined,
    libraries: [],
    routes: undefined,
  });
  assertEquals(config.server, {
    host: "127.0.0.1",
    port: 8080,
    staticDir: project.path("static"),
  });
  const [, { propsFile, spans }] = config.routes;
  assertEquals(propsFile, project.path("content", "about.json"));
  assertEquals(
    FULL.slice(spans.component.start, spans.component.end),
    '"About"',
  );
});

Deno.test("an environment overrides keys one by one, and routes whole", async () => {
  const { server, dev, routes } = (await load(FULL, "production")).config;
  assertEquals([server.host, server.port, routes.length], ["0.0.0.0", 8080, 2]);
  assertEquals(dev, {
    watch: true,
    hotReload: false,
    cmd: "deno task start",
    allowedHosts: [],
    watchPaths: [],
  });

  const [draft, ...rest] = (await load(FULL, "preview")).config.routes;
  const { start, end } = draft.spans.path;
  assertEquals([FULL.slice(start, end), rest], ['"/draft"', []]);
});

Deno.test("an unknown environment gets a warning", async () => {
  const { warnings } = (await load(FULL, "prod")).config;
  assertEquals(warnings.map((it) => it.help), ["did you mean `production`?"]);
});

Deno.test("unknown keys get warnings at their place", async () => {
  const toml = `port = 1
[biuld]
[server]
  "prot" = 1
[env.x.dev]
constructor = 1
`;
  assertEquals(await problemsWith(toml), [
    "warning | 1:1 | unknown key `port` | `port` belongs under `[server]`",
    "warning | 2:2 | unknown key `biuld` | did you mean `build`?",
    "warning | 4:3 | unknown key `server.prot` | did you mean `port`?",
    "warning | 6:1 | unknown key `env.x.dev.constructor` | the keys here are watch, hot_reload, cmd, allowed_hosts, watch_paths",
  ]);
});

Deno.test("wrong values are all reported at their place", async () => {
  const toml = `dev = { watch = "no" }
[server]
port = "3000"
[[routes]]
path = "/"
component = "Home"
[[routes]]
path = 4
`;
  assertEquals(await problemsWith(toml), [
    'error | 1:17 | `dev.watch` must be `true` or `false`, not the string "no"',
    'error | 3:8 | `server.port` must be a whole number from 1 to 65535, not the string "3000"',
    "error | 7:1 | this route has no `component`",
    "error | 8:8 | `routes.path` must be a string that is not empty, not 4",
  ]);
  assertEquals(await problemsWith('[routes]\npath = "/"'), [
    "error | 1:1 | `routes` must be an array of tables, not a table | start each route with `[[routes]]`",
  ]);
});

Deno.test("bad TOML is one line with the place", async () => {
  const [diagnostic, ...rest] = await problemsWith("[server]\nport = = 1\n");
  assertMatch(
    diagnostic,
    /^error \| .*ruitl\.toml:2:\d+ is not valid TOML: .+$/,
  );
  assertEquals(rest, []);
});

Deno.test("the file is found from a subfolder, but not from another project", async () => {
  await using project = await tempProject({
    "ruitl.toml": "",
    "src/deep/a.ts": "",
    "demo/deno.json": "{}",
  });
  assertEquals(loadConfig({ cwd: project.path("src/deep") }).root, project.dir);
  assertEquals(loadConfig({ cwd: project.path("demo") }).file, undefined);
  assertThrows(
    () => loadConfig({ path: project.path("none.toml") }),
    UserError,
    "none.toml: it does not exist",
  );
});
