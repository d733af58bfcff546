/**
 * Remembers between runs which templates need no compiling. It is kept in the
 * user's cache folder, and only saves time: any failure is ignored, and it is
 * not used where it would need a permission that the process lacks.
 *
 * @module
 */
import { type CompileOptions, hash } from "@ruitl/compiler";
import { dirname, fromFileUrl, join } from "@std/path";
import manifest from "../../deno.json" with { type: "json" };
import { stampOf, tryStat, writeAtomic } from "../fs/mod.ts";
import type { CompileRecord, TemplateFile } from "./template_file.ts";

/** How many template folders are remembered. The oldest are forgotten first. */
const MAX_FILES = 200;

type Records = Map<string, CompileRecord>;

/** The records of one template folder, by the names of its templates. */
export class CompileCache {
  readonly #path: string | undefined;
  readonly #options: string;
  /** What is in the file, as far as we know. */
  #json = "";

  constructor(root: string, options: CompileOptions) {
    this.#options = JSON.stringify(options);
    const folder = cacheFolder();
    this.#path = folder && join(folder, hash(root));
  }

  load(): Records {
    return attempt(() => {
      if (!this.#path) return;
      const [checksum, json] = Deno.readTextFileSync(this.#path).split("\n");
      if (checksum !== checksumOf(this.#options + json)) return;
      this.#json = json;
      return new Map(JSON.parse(json)) as Records;
    }) ?? new Map();
  }

  save(files: readonly TemplateFile[]): void {
    const path = this.#path;
    if (!path || !isGranted("write", dirname(path))) return;
    const json = JSON.stringify(
      files.flatMap(({ name, record }) => record ? [[name, record]] : []),
    );
    if (json === this.#json) return;
    this.#json = json;
    attempt(() => {
      const isNew = !tryStat(path);
      writeAtomic(path, `${checksumOf(this.#options + json)}\n${json}`);
      if (isNew) prune(dirname(path));
    });
  }
}

/** `ruitl/compile` in the system's usual place for caches, if we may use it. */
function cacheFolder(): string | undefined {
  const under = (variable: string, ...parts: string[]) => {
    const { state } = Deno.permissions.querySync({ name: "env", variable });
    const base = state === "granted" && Deno.env.get(variable);
    return base ? join(base, ...parts, "ruitl", "compile") : undefined;
  };
  const { os } = Deno.build;
  const folder = under("XDG_CACHE_HOME") ??
    (os === "windows"
      ? under("LOCALAPPDATA")
      : under("HOME", os === "darwin" ? "Library/Caches" : ".cache"));
  return folder && isGranted("read", folder) ? folder : undefined;
}

/** Tells a damaged file, and one that another compiler wrote, or with other options. */
function checksumOf(content: string): string {
  return hash(compilerIdentity ??= identifyCompiler()) + hash(content);
}

let compilerIdentity: string | undefined;

/** A release is known by its version, and a checkout also by its sources. */
function identifyCompiler(): string {
  if (!import.meta.url.startsWith("file:")) return manifest.version;
  const self = fromFileUrl(import.meta.url);
  const checkout = join(self, "..", "..", "..");
  if (!isGranted("read", checkout)) throw new Error("unknown compiler");
  const sources = self.endsWith(join("cli", "compile", "cache.ts"))
    ? ["compiler", "runtime", "cli/compile"]
      .flatMap((name) => attempt(() => sourcesIn(join(checkout, name))) ?? [])
    : [self];
  const stamps = sources.map((path) => stampOf(Deno.statSync(path)));
  return [manifest.version, ...stamps].join();
}

function sourcesIn(folder: string): string[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) => {
    if (name === "fixtures" || name.endsWith("_test.ts")) return [];
    return isDirectory ? sourcesIn(`${folder}/${name}`) : `${folder}/${name}`;
  });
}

function prune(folder: string): void {
  const paths = [...Deno.readDirSync(folder)]
    .filter(({ name }) => /^[0-9a-z]{13}$/.test(name))
    .map(({ name }) => join(folder, name));
  if (paths.length <= MAX_FILES) return;
  const newestFirst = paths
    .map((path) => ({ path, time: Number(tryStat(path)?.mtime ?? 0) }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of newestFirst.slice(MAX_FILES / 2)) {
    Deno.removeSync(path);
  }
}

function isGranted(name: "read" | "write", path: string): boolean {
  return Deno.permissions.querySync({ name, path }).state === "granted";
}

function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
