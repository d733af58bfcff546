/** Asks Deno which modules a program imports, and where they are. @module */
import { join, toFileUrl } from "@std/path";
import { plainError, UserError } from "../report/mod.ts";

/** One module, as `deno info --json` describes it. */
export interface GraphModule {
  specifier: string;
  /** Its file, which for a remote module is in Deno's cache. */
  local?: string;
  /** The key of its package in `npmPackages`. */
  npmPackage?: string;
  /** Why it cannot be loaded. */
  error?: string;
  dependencies?: {
    specifier: string;
    code?: { specifier?: string; error?: string };
  }[];
}

/** An npm package that a graph uses. Its `dependencies` are keys of `npmPackages`. */
export interface NpmPackage {
  name: string;
  version: string;
  dependencies: string[];
  registryUrl: string;
  /** Its folder. Deno 2.5 does not give it. */
  localPath?: string;
}

/** The parts of `deno info --json` that we read. */
export interface ModuleGraph {
  roots: string[];
  modules: GraphModule[];
  redirects: Record<string, string>;
  npmPackages?: Record<string, NpmPackage>;
}

/** How to run Deno. In a compiled program, the running executable is not Deno. */
export function denoProgram(): string {
  return Deno.build.standalone ? "deno" : Deno.execPath();
}

/**
 * The graph of one module, under the `deno.json` that applies in `cwd`. Throws a
 * `UserError` if Deno cannot make one.
 */
export function moduleGraph(
  specifier: string,
  cwd: string,
): Promise<ModuleGraph> {
  return denoInfo([specifier], cwd);
}

async function denoInfo<T>(operands: string[], cwd: string): Promise<T> {
  const { success, stdout, stderr } = await new Deno.Command(denoProgram(), {
    args: ["info", "--quiet", "--allow-import", "--json", ...operands],
    cwd,
    env: { NO_COLOR: "1" },
  }).output();
  const printed = new TextDecoder().decode(success ? stdout : stderr);
  if (success) return JSON.parse(printed);
  const message = `Deno cannot follow the imports: ${printed.trim()}`;
  throw new UserError(plainError("cannot-read", message));
}

/** The folder of an npm package. */
export async function npmFolderOf(
  { localPath, registryUrl, name, version }: NpmPackage,
): Promise<string> {
  if (localPath) return localPath;
  const { npmCache } = await denoInfo<{ npmCache: string }>([], Deno.cwd());
  const { host, pathname } = new URL(registryUrl);
  return join(npmCache, host.replace(":", "_"), pathname, name, version);
}

/** The modules that any of `files` is or imports, however indirectly. */
export async function modulesFrom(
  files: readonly string[],
  cwd: string,
): Promise<GraphModule[]> {
  // `deno info` takes only one module.
  const name = { prefix: ".ruitl-imports-", suffix: ".js" };
  // The project may be the one folder that we may write in, or may be read-only.
  const root = await Deno.makeTempFile({ ...name, dir: cwd }).catch(() =>
    Deno.makeTempFile(name)
  );
  try {
    const urls = files.map((file) => JSON.stringify(toFileUrl(file)));
    await Deno.writeTextFile(root, urls.map((it) => `import ${it};`).join(""));
    const { modules, roots } = await moduleGraph(root, cwd);
    return modules.filter(({ specifier }) => !roots.includes(specifier));
  } finally {
    await Deno.remove(root);
  }
}
