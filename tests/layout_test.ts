// Holds the source to the rules in docs/architecture.md, under "The layout".
import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import {
  importsAmong,
  reachable,
  sourceFiles,
} from "./support/import_graph.ts";
import { CHECKOUT } from "./support/mod.ts";

/** Entry points that export a small part of a folder, and must not load the rest. */
const ENTRY_POINTS = [
  "compiler/mod.ts",
  "compiler/check.ts",
  "compiler/editor.ts",
  "runtime/tables.ts",
];

/** `cli.ts` loads only the file of the command that is run. */
const WITHOUT_DOOR = ["cli/commands"];

/**
 * Files that are imported by name, to load less at start-up. All but the last are
 * left out of their `mod.ts`, since compiling a valid template has no use for them. The last is the
 * only builder that a compiled page needs.
 */
const IMPORTED_DIRECTLY = [
  "compiler/diagnostics/format.ts",
  "compiler/diagnostics/html.ts",
  "compiler/diagnostics/types.ts",
  "cli/compile/compile_dir.ts",
  "cli/compile/trace.ts",
  "cli/project/locate.ts",
  "runtime/builders/primitives.ts",
];

/** What `ruitl compile` and its threads start from. */
const COMPILING = [
  "cli.ts",
  "cli/commands/compile.ts",
  "cli/compile/worker.ts",
];

const NOT_FOR_COMPILING =
  /^compiler\/(?:check|css|format|lint\/html|migrate|recover|trace|type_errors|editor\.ts)|^cli\/(?:dev|lsp|scaffold|static_site|type_check)\/|^runtime\/(?!tables\.ts|core\/)/;

const files = await sourceFiles();
const imports = await importsAmong(files);

const folderOf = (file: string) => file.split("/").slice(0, -1).join("/");
const textOf = (file: string) => Deno.readTextFileSync(join(CHECKOUT, file));

/** A package's top is not a folder with a door: it has entry points instead. */
const needsDoor = (folder: string) =>
  folder.includes("/") && !WITHOUT_DOOR.includes(folder);

Deno.test("no folder imports one that imports it back, even for a type", () => {
  // Each import counts where its two paths part: `a/b/x.ts` importing
  // `a/c/y.ts` is `a/b/` importing `a/c/`. A file beside them stands for itself.
  const edges = imports.map(({ from, to }) => {
    const paths = [from, to].map((file) => file.split(/(?<=\/)/));
    const depth = paths[0].findIndex((part, at) => part !== paths[1][at]) + 1;
    const [importer, imported] = paths.map((it) => it.slice(0, depth).join(""));
    return { from: importer, to: imported, file: from };
  });
  assert(edges.some(({ from, to }) => from === "cli/" && to === "compiler/"));
  const cycles = edges.flatMap(({ from, to, file }) => {
    const back = from.endsWith("/") && reachable([to], edges).get(from);
    return back ? [[file, ...back].join(" → ")] : [];
  });
  assertEquals([...new Set(cycles)], []);
});

Deno.test("compiling loads no code for formatting, migrating or the editor", () => {
  const loaded = reachable(COMPILING, imports.filter(({ loads }) => loads));
  assert(loaded.has("compiler/codegen/mod.ts"));
  const needless = [...loaded].filter(([file]) =>
    NOT_FOR_COMPILING.test(file) || IMPORTED_DIRECTLY.includes(file)
  );
  assertEquals(needless.map(([, way]) => way.join(" → ")), []);
});

Deno.test("each folder has a mod.ts that says what the folder is for", () => {
  const doors = [...new Set(files.map(folderOf))].filter(needsDoor)
    .map((folder) => `${folder}/mod.ts`);
  const lacking = doors.filter((door) =>
    !files.includes(door) ||
    !/^\/\*\*(?:(?!\*\/)[^])*@module/.test(textOf(door))
  );
  assertEquals(lacking, []);
});

Deno.test("a folder is imported through its mod.ts", () => {
  const around = imports.filter(({ from, to }) =>
    needsDoor(folderOf(to)) && !from.startsWith(`${folderOf(to)}/`) &&
    !to.endsWith("/mod.ts") && !ENTRY_POINTS.includes(from) &&
    !IMPORTED_DIRECTLY.includes(to)
  );
  assertEquals(around.map(({ from, to }) => `${from} → ${to}`), []);
  assertEquals(IMPORTED_DIRECTLY.filter((it) => !files.includes(it)), []);
});

Deno.test("each file opens with what it is for, or has one documented export", () => {
  const lacking = files.filter((file) => {
    const text = textOf(file);
    if (/^\/[*/]/.test(text)) return false;
    const values = text.match(/^export (?!type|interface)/gm) ?? [];
    return values.length > 1 ||
      !/\*\/\r?\nexport (?!type|interface)/.test(text);
  });
  assertEquals(lacking, []);
});
