/** Loads `ruitl.toml`, and applies its environment and the defaults. @module */
import { didYouMean, type Library, type Span } from "@ruitl/compiler";
import { dirname, resolve } from "@std/path";
import { checkSettings, type Settings } from "./config_schema.ts";
import { readSource, tryStat } from "../fs/mod.ts";
import {
  displayPath,
  isError,
  locateDiagnostics,
  plainWarning,
  type ProjectDiagnostic,
  UserError,
} from "../report/mod.ts";
import { findConfig } from "./root.ts";
import { parseToml } from "./toml.ts";
import type { KeyPath } from "./toml_keys.ts";

/** `ruitl.toml` with its defaults and environment applied. Paths are absolute. */
export interface Config {
  /** The folder of `ruitl.toml`, or the working folder if there is none. */
  root: string;
  /** The file that was read, if any, so that diagnostics can quote it. */
  file?: { path: string; text: string };
  env: string;
  project: {
    name?: string;
    version?: string;
    description?: string;
    authors: string[];
  };
  build: {
    templateDir?: string;
    srcDir: string;
    outDir: string;
    minify: boolean;
    cssFile?: string;
    libraries: Library[];
    routes?: string;
  };
  assets: { outDir: string; prefix: string; tailwind: boolean };
  server: { host: string; port: number; staticDir: string };
  dev: {
    watch: boolean;
    hotReload: boolean;
    cmd?: string;
    allowedHosts: string[];
    watchPaths: string[];
  };
  routes: RouteConfig[];
  warnings: ProjectDiagnostic[];
}

/** One `[[routes]]` table. */
export interface RouteConfig {
  path: string;
  component: string;
  propsFile?: string;
  /** Where each value is in the text of `ruitl.toml`. */
  spans: { path: Span; component: Span; propsFile: Span };
}

/** Which configuration to load. */
export interface ConfigOptions {
  /** The file. By default, the `ruitl.toml` of the project that `cwd` is in. */
  path?: string;
  env?: string;
  cwd?: string;
}

const DEFAULT_ENV = "development";

/** Reads and checks the configuration. Throws {@linkcode UserError}. */
export function loadConfig(options: ConfigOptions = {}): Config {
  const { env = DEFAULT_ENV, cwd = Deno.cwd() } = options;
  const path = options.path ? resolve(cwd, options.path) : findConfig(cwd);
  if (!path) return { ...withDefaults(cwd), env, routes: [], warnings: [] };

  const { text } = readSource(path);
  const { data, keys } = parseToml(text, path);
  const inFile = [...checkSettings(data)]
    .map(({ path, on, ...rest }) => ({ ...rest, span: keys.find(path)[on] }))
    .sort((a, b) => a.span.start - b.span.start);
  const diagnostics: ProjectDiagnostic[] = locateDiagnostics(
    path,
    text,
    inFile,
  );
  if (diagnostics.some(isError)) throw new UserError(diagnostics);

  const base = data as Settings;
  const environments = new Map(Object.entries(base.env ?? {}));
  const override = environments.get(env) ?? {};
  if (env !== DEFAULT_ENV && environments.size > 0 && !environments.has(env)) {
    diagnostics.push(unknownEnv(env, [...environments.keys()], path));
  }

  const root = dirname(path);
  const at: KeyPath = override.routes ? ["env", env, "routes"] : ["routes"];
  const routes = (override.routes ?? base.routes ?? []).map((route, index) => {
    const spanOf = (key: string) => keys.find([...at, index, key]).value;
    return {
      path: route.path,
      component: route.component,
      propsFile: route.props_file && pathIn(root, route.props_file),
      spans: {
        path: spanOf("path"),
        component: spanOf("component"),
        propsFile: spanOf("props_file"),
      },
    };
  });
  const settings = withDefaults(root, base, override);
  return {
    ...settings,
    file: { path, text },
    env,
    routes,
    warnings: diagnostics,
  };
}

/** Lays an environment over the top level, and fills in the defaults. */
function withDefaults(
  root: string,
  base: Settings = {},
  override: Settings = {},
) {
  const project = { ...base.project, ...override.project };
  const build = { ...base.build, ...override.build };
  const assets = { ...base.assets, ...override.assets };
  const server = { ...base.server, ...override.server };
  const dev = { ...base.dev, ...override.dev };
  return {
    root,
    project: { ...project, authors: project.authors ?? [] },
    build: {
      templateDir: build.template_dir && pathIn(root, build.template_dir),
      srcDir: pathIn(root, build.src_dir ?? "src"),
      outDir: pathIn(root, build.out_dir ?? "dist"),
      minify: build.minify ?? false,
      cssFile: build.css_file && pathIn(root, build.css_file),
      libraries: [...new Set(build.libraries)].sort(),
      routes: build.routes && pathIn(root, build.routes),
    },
    assets: {
      outDir: pathIn(root, assets.out_dir ?? "build/assets"),
      prefix: assets.prefix ?? "/assets/",
      tailwind: assets.tailwind ?? false,
    },
    server: {
      host: server.host ?? "127.0.0.1",
      port: server.port ?? 3000,
      staticDir: pathIn(root, server.static_dir ?? "static"),
    },
    dev: {
      watch: dev.watch ?? true,
      hotReload: dev.hot_reload ?? true,
      cmd: dev.cmd?.trim() || undefined,
      allowedHosts: dev.allowed_hosts ?? [],
      watchPaths: (dev.watch_paths ?? []).map((path) => pathIn(root, path)),
    },
  };
}

/**
 * Resolves a path from `ruitl.toml` alike on every system. It accepts `\` as
 * on Windows, and either Unicode form of an accented letter, as on macOS.
 */
function pathIn(root: string, path: string): string {
  const forms = new Set(
    [path, path.normalize("NFC"), path.normalize("NFD")]
      .map((form) => resolve(root, form.replaceAll("\\", "/"))),
  );
  const [written] = forms;
  return forms.size > 1 && [...forms].find(tryStat) || written;
}

function unknownEnv(
  env: string,
  known: string[],
  path: string,
): ProjectDiagnostic {
  const near = didYouMean(env, known) ?? known.find((it) => it.startsWith(env));
  const help = near
    ? `did you mean \`${near}\`?`
    : `it has ${known.join(", ")}`;
  const message = `${displayPath(path)} has no \`[env.${env}]\``;
  return plainWarning("unknown-env", message, { help, path });
}
