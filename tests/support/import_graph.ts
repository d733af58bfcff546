/** Reads what each source file imports, as Deno resolves it. @module */
import { walk } from "@std/fs";
import { fromFileUrl, join, relative, toFileUrl } from "@std/path";
import { CHECKOUT } from "./checkout.ts";
import { runOk } from "./process.ts";
import { tempProject } from "./project.ts";

/** One import. Both paths are relative to the checkout, with `/`. */
export interface Import {
  from: string;
  to: string;
  /** False for an import of types only, and for an `import()`. */
  loads: boolean;
}

/** The part of `deno info --json` that is read here. */
interface Info {
  redirects: Record<string, string>;
  modules: {
    specifier: string;
    dependencies?: {
      code?: { specifier?: string };
      type?: { specifier?: string };
      isDynamic?: boolean;
    }[];
  }[];
}

const FOLDERS = ["cli", "compiler", "runtime", "testing"];
const TOP_FILES = ["cli.ts", "dev_server.ts", "mod.ts", "vite.ts"];
const FOR_TESTS = /_test\.ts$|test_support|\/(?:fixtures|testdata)\//;

/** The source files of the four packages, without their tests. */
export async function sourceFiles(): Promise<string[]> {
  const files = [...TOP_FILES];
  for (const folder of FOLDERS) {
    const found = walk(join(CHECKOUT, folder), { exts: [".ts"] });
    for await (const { path } of found) files.push(nameOf(path));
  }
  return files.filter((file) => !FOR_TESTS.test(file)).sort();
}

/** Every import of one of `files` by another. */
export async function importsAmong(files: string[]): Promise<Import[]> {
  const all = files
    .map((file) => `import "${toFileUrl(join(CHECKOUT, file))}";\n`).join("");
  await using project = await tempProject({ "all.ts": all });
  const config = join(CHECKOUT, "deno.json");
  const args = ["info", "--json", "--config", config, project.path("all.ts")];
  const info: Info = JSON.parse((await runOk(Deno.execPath(), args)).stdout);
  const fileOf = (specifier = "") => {
    const url = info.redirects[specifier] ?? specifier;
    return url.startsWith("file:") ? nameOf(fromFileUrl(url)) : url;
  };
  return info.modules.flatMap(({ specifier, dependencies = [] }) =>
    dependencies.map(({ code, type, isDynamic }) => ({
      from: fileOf(specifier),
      to: fileOf((code ?? type)?.specifier),
      loads: code !== undefined && !isDynamic,
    }))
  ).filter(({ from, to }) => files.includes(from) && files.includes(to));
}

/** What can be reached from `starts`, each with the shortest way to it. */
export function reachable(
  starts: string[],
  imports: readonly Pick<Import, "from" | "to">[],
): Map<string, string[]> {
  const byImporter = Map.groupBy(imports, ({ from }) => from);
  const ways = new Map(starts.map((start) => [start, [start]]));
  for (const [from, way] of ways) {
    for (const { to } of byImporter.get(from) ?? []) {
      if (!ways.has(to)) ways.set(to, [...way, to]);
    }
  }
  return ways;
}

function nameOf(path: string): string {
  return relative(CHECKOUT, path).replaceAll("\\", "/");
}
