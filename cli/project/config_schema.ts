/**
 * The keys of `ruitl.toml`, and the check that each has the right kind of
 * value.
 *
 * @module
 */
import { didYouMean, LIBRARIES, type Library } from "@ruitl/compiler";
import type { KeyPath } from "./toml_keys.ts";

/** What is wrong with one key of `ruitl.toml`, or with its value. */
export interface KeyDiagnostic {
  severity: "error" | "warning";
  code: string;
  message: string;
  help?: string;
  path: KeyPath;
  on: "key" | "value";
}

/** A kind of value: how messages name it, and the test for it. */
interface Kind<T> {
  expected: string;
  accepts(value: unknown): value is T;
}

const text: Kind<string> = {
  expected: "a string",
  accepts: (value) => typeof value === "string",
};
const name: Kind<string> = {
  expected: "a string that is not empty",
  accepts: (value): value is string => text.accepts(value) && /\S/.test(value),
};
const host: Kind<string> = {
  expected: 'a host name or an address, such as "127.0.0.1"',
  accepts: (value): value is string =>
    text.accepts(value) &&
    /^(?:[\w.-]+|(?:[\da-f]*:){2,}[\da-f.]*)$/i.test(value),
};
const texts: Kind<string[]> = {
  expected: "an array of strings",
  accepts: (value) => Array.isArray(value) && value.every(text.accepts),
};
const flag: Kind<boolean> = {
  expected: "`true` or `false`",
  accepts: (value) => typeof value === "boolean",
};
const port: Kind<number> = {
  expected: "a whole number from 1 to 65535",
  accepts: (value): value is number =>
    Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 65535,
};
const cssFile: Kind<string> = {
  expected: 'a path that ends in ".css"',
  accepts: (value): value is string =>
    text.accepts(value) && value.endsWith(".css"),
};
const prefix: Kind<string> = {
  expected: 'a path or an address that ends in "/", such as "/assets/"',
  accepts: (value): value is string =>
    text.accepts(value) &&
    /^(?:https?:\/\/[^\s/]+)?\/(?:[\w.~-]+\/)*$/.test(value),
};
const libraries: Kind<Library[]> = {
  expected: `an array of names from ${
    JSON.stringify(Object.keys(LIBRARIES)).replaceAll(",", ", ")
  }`,
  accepts: (value): value is Library[] =>
    texts.accepts(value) && value.every((it) => Object.hasOwn(LIBRARIES, it)),
};

const TABLES = {
  project: { name: text, version: text, description: text, authors: texts },
  build: {
    template_dir: name,
    src_dir: name,
    out_dir: name,
    minify: flag,
    css_file: cssFile,
    libraries,
    routes: name,
  },
  assets: { out_dir: name, prefix, tailwind: flag },
  server: { host, port, static_dir: name },
  dev: {
    watch: flag,
    hot_reload: flag,
    cmd: text,
    allowed_hosts: texts,
    watch_paths: texts,
  },
};
const ROUTE = { path: name, component: name, props_file: name };

type Values<Keys> = {
  [Key in keyof Keys]?: Keys[Key] extends Kind<infer T> ? T : never;
};

/** The top level of a file with no errors, or one of its `[env.NAME]`. */
export type Settings =
  & { [Table in keyof typeof TABLES]?: Values<typeof TABLES[Table]> }
  & {
    routes?: { path: string; component: string; props_file?: string }[];
    env?: Record<string, Settings>;
  };

/** Checks a whole file, the environments that are not in use included. */
export function* checkSettings(
  settings: unknown,
  at: KeyPath = [],
): Generator<KeyDiagnostic> {
  if (!isTable(settings)) return yield wrongType(at, "a table", settings);
  const known = [...Object.keys(TABLES), "routes"];
  if (at.length === 0) known.push("env");
  for (const [key, value] of Object.entries(settings)) {
    const path = [...at, key];
    if (!known.includes(key)) yield unknownKey(path, known);
    else if (key === "routes") yield* checkRoutes(value, path);
    else if (key === "env") yield* checkEnvironments(value, path);
    else yield* checkTable(value, TABLES[key as keyof typeof TABLES], path);
  }
}

function* checkEnvironments(
  value: unknown,
  at: KeyPath,
): Generator<KeyDiagnostic> {
  if (!isTable(value)) return yield wrongType(at, "a table", value);
  for (const [env, settings] of Object.entries(value)) {
    yield* checkSettings(settings, [...at, env]);
  }
}

function* checkRoutes(routes: unknown, at: KeyPath): Generator<KeyDiagnostic> {
  if (!Array.isArray(routes)) {
    const help = `start each route with \`[[${at.join(".")}]]\``;
    return yield { ...wrongType(at, "an array of tables", routes), help };
  }
  for (const [index, route] of routes.entries()) {
    const path = [...at, index];
    yield* checkTable(route, ROUTE, path);
    for (const key of ["path", "component"]) {
      if (!isTable(route) || key in route) continue;
      const message = `this route has no \`${key}\``;
      const code = "missing-config-key";
      yield { severity: "error", code, message, path, on: "value" };
    }
  }
}

function* checkTable(
  table: unknown,
  kinds: Record<string, Kind<unknown>>,
  at: KeyPath,
): Generator<KeyDiagnostic> {
  if (!isTable(table)) return yield wrongType(at, "a table", table);
  for (const [key, value] of Object.entries(table)) {
    const path = [...at, key];
    if (!Object.hasOwn(kinds, key)) yield unknownKey(path, Object.keys(kinds));
    else if (!kinds[key].accepts(value)) {
      yield wrongType(path, kinds[key].expected, value);
    }
  }
}

function unknownKey(path: KeyPath, known: string[]): KeyDiagnostic {
  const key = String(path.at(-1));
  const home = Object.entries(TABLES).find(([, keys]) =>
    Object.hasOwn(keys, key)
  );
  const near = didYouMean(key, known);
  let help = `the keys here are ${known.join(", ")}`;
  if (home) help = `\`${key}\` belongs under \`[${home[0]}]\``;
  else if (near) help = `did you mean \`${near}\`?`;
  const message = `unknown key \`${nameOf(path)}\``;
  const code = "unknown-config-key";
  return { severity: "warning", code, message, help, path, on: "key" };
}

function wrongType(
  path: KeyPath,
  expected: string,
  value: unknown,
): KeyDiagnostic {
  const message = `\`${nameOf(path)}\` must be ${expected}, ` +
    `not ${describe(value)}`;
  const code = "invalid-config-value";
  return { severity: "error", code, message, path, on: "value" };
}

function describe(value: unknown): string {
  if (isTable(value)) return "a table";
  if (value instanceof Date) return "a date";
  if (typeof value === "string") return `the string ${JSON.stringify(value)}`;
  return Array.isArray(value) ? "this array" : String(value);
}

function nameOf(path: KeyPath): string {
  return path.filter((key) => typeof key === "string").join(".");
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null &&
    !Array.isArray(value) && !(value instanceof Date);
}
