/** Compiles templates and runs what comes out, for tests. @module */
import { dirname, join, toFileUrl } from "@std/path";
import {
  compile,
  type Compiled,
  ComponentIndex,
  outputPathOf,
  parse,
  renderDiagnostic,
  signaturesOf,
} from "./mod.ts";
import { ALL_PLUGINS } from "./plugins.ts";

/** The files of a template folder, by path. */
export type Files = Record<string, string>;

/** Compiles each template of a folder. */
export function compileFiles(files: Files): Map<string, Compiled> {
  const index = new ComponentIndex();
  const templates = Object.keys(files).filter((path) => path.endsWith(".ruitl"))
    .sort().map((path) => ({
      path,
      template: parse(files[path], ALL_PLUGINS),
    }));
  for (const { path, template } of templates) {
    index.set(path, signaturesOf(template));
  }
  return new Map(
    templates.map((
      { path, template },
    ) => [path, compile(template, path, index)]),
  );
}

/** The diagnostics of a folder, as the terminal shows them. */
export function framesOf(files: Files): string[] {
  return [...compileFiles(files)].flatMap(([path, { diagnostics }]) =>
    diagnostics.map((one) => renderDiagnostic(one, { path, text: files[path] }))
  );
}

/** Writes a folder's files, each template as its generated file. */
export function writeCompiled(folder: string, files: Files): void {
  const compiled = compileFiles(files);
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, outputPathOf(name));
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeTextFileSync(path, compiled.get(name)?.code ?? text);
  }
}

/** Compiles a folder, or one file's text, and imports its `Page.ruitl`. */
export async function importPage(source: Files | string) {
  const files = typeof source === "string" ? { "Page.ruitl": source } : source;
  const errors = framesOf(files).filter((frame) => frame.startsWith("error"));
  if (errors.length > 0) throw new Error(errors.join("\n\n"));
  const folder = Deno.makeTempDirSync({ prefix: "ruitl-" });
  try {
    writeCompiled(folder, files);
    return await import(toFileUrl(join(folder, "Page_ruitl.ts")).href);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** One sample under `fixtures/`. */
export interface Fixture {
  /** Such as `syntax/match`. */
  name: string;
  files: Files;
  /** The path of what it must give. */
  snapshot: string;
}

/** Every fixture: a `name.ruitl` that stands for `Page.ruitl`, or a folder. */
export function readFixtures(): Fixture[] {
  const root = join(import.meta.dirname ?? "", "fixtures");
  const list = (path: string) =>
    [...Deno.readDirSync(path)].sort((a, b) => a.name < b.name ? -1 : 1);
  const read = (path: string) =>
    Deno.readTextFileSync(path).replaceAll("\r\n", "\n");
  const filesIn = (folder: string, prefix = ""): [string, string][] =>
    list(folder).flatMap(({ name, isDirectory }) =>
      isDirectory
        ? filesIn(join(folder, name), `${prefix}${name}/`)
        : [[prefix + name, read(join(folder, name))]]
    );
  return list(root).flatMap((group) =>
    list(join(root, group.name)).filter(({ name }) => !name.endsWith(".snap"))
      .map((entry) => {
        const path = join(root, group.name, entry.name);
        const stem = entry.name.replace(/\.ruitl$/, "");
        return {
          name: `${group.name}/${stem}`,
          files: entry.isDirectory
            ? Object.fromEntries(filesIn(path))
            : { "Page.ruitl": read(path) },
          snapshot: join(root, group.name, `${stem}.snap`),
        };
      })
  );
}
