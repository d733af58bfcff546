/**
 * Finds what a specifier means to Deno, so that import maps, `npm:` and `jsr:`
 * work in assets, with no `node_modules`.
 *
 * @module
 */
import { dirname } from "@std/path";
import { isInside, pathOf } from "../fs/mod.ts";
import {
  type GraphModule,
  moduleGraph,
  npmFolderOf,
  type NpmPackage,
} from "../project/mod.ts";

/** A file's URL, or a path in an npm package, which the bundler must look up. */
export type Resolution =
  | { url: string }
  | { name: string; folder: string; subpath: string };

type Package = Required<NpmPackage>;

/** An npm specifier with its version, as Deno redirects to it. */
const NPM = /^npm:\/(@?[^@]+@[^/]+)(.*)$/;
const BARE = /^((?:@[^/]+\/)?[^/]+)(.*)$/;

/** Asks `deno info`, and remembers what it has been told. Its methods throw for what cannot be found. */
export class Resolver {
  readonly #modules = new Map<string, GraphModule>();
  readonly #redirects = new Map<string, string>();
  readonly #packages = new Map<string, Package>();
  readonly #answers = new Map<string, Resolution>();

  /** `root` is the project's folder, whose `deno.json` applies. */
  constructor(private readonly root: string) {}

  /** What `specifier` means in the script at the URL `importer`. */
  fromScript(specifier: string, importer: string): Promise<Resolution> {
    return this.#remembered(specifier, importer, async () => {
      const find = () =>
        this.#modules.get(importer)?.dependencies
          ?.find((it) => it.specifier === specifier)?.code;
      if (!find()?.specifier) await this.#load(importer, this.root);
      const { specifier: url, error } = find() ?? {};
      if (url) return url;
      throw new Error(error ?? `cannot find \`${specifier}\``);
    });
  }

  /** What `specifier` means in a template or a stylesheet, which Deno cannot read. */
  fromOther(specifier: string, importer: string): Promise<Resolution> {
    return this.#remembered(specifier, importer, () => {
      // A bare name is looked up in the `deno.json` that is nearest to the file.
      const isBare = !URL.canParse(specifier) && importer.startsWith("file:");
      const cwd = isBare ? dirname(pathOf(new URL(importer))!) : this.root;
      return this.#load(specifier, cwd);
    });
  }

  /** The npm package that holds the file, if it is in one. */
  packageOf(path: string): Package | undefined {
    return [...this.#packages.values()]
      .find(({ localPath }) => isInside(path, localPath));
  }

  /** What a bare `specifier` means inside an npm package, if it is a dependency. */
  fromPackage(specifier: string, owner: Package): Resolution | undefined {
    const [, name, subpath] = BARE.exec(specifier)!;
    const all = [...this.#packages.values()];
    const listed = owner.dependencies.map((key) => this.#packages.get(key)!);
    // A peer is not listed, so any package of that name will do.
    const found = [owner, ...listed, ...all].find((it) => it?.name === name);
    return found && inPackage(found, subpath);
  }

  /** The bytes of a file on the web. A module is in Deno's cache already. */
  async download(url: string): Promise<Uint8Array> {
    const local = this.#modules.get(url)?.local;
    if (local && /\.[cm]?[jt]sx?$/.test(url)) return await Deno.readFile(local);
    const response = await fetch(url);
    const bytes = await response.bytes();
    if (!response.ok) throw new Error(`${url} gives ${response.status}`);
    return bytes;
  }

  async #remembered(
    specifier: string,
    importer: string,
    ask: () => Promise<string>,
  ): Promise<Resolution> {
    const key = `${importer} ${specifier}`;
    const answer = this.#answers.get(key) ?? this.#follow(await ask());
    this.#answers.set(key, answer);
    return answer;
  }

  /** Adds a module's graph to what is known, and gives the module's URL. */
  async #load(specifier: string, cwd: string): Promise<string> {
    const graph = await moduleGraph(specifier, cwd);
    for (const [key, it] of Object.entries(graph.npmPackages ?? {})) {
      this.#packages.set(key, { ...it, localPath: await npmFolderOf(it) });
    }
    for (const it of graph.modules) this.#modules.set(it.specifier, it);
    for (const [from, to] of Object.entries(graph.redirects)) {
      this.#redirects.set(from, to);
    }
    return graph.roots[0];
  }

  #follow(specifier: string): Resolution {
    const next = this.#redirects.get(specifier);
    if (next && next !== specifier) return this.#follow(next);
    if (/^(?:file|https?):/.test(specifier)) return { url: specifier };
    const { npmPackage = "", error } = this.#modules.get(specifier) ?? {};
    const found = this.#packages.get(npmPackage);
    if (found) return inPackage(found, NPM.exec(specifier)?.[2] ?? "");
    throw new Error(error ?? `a browser cannot load \`${specifier}\``);
  }
}

function inPackage({ name, localPath }: Package, subpath: string): Resolution {
  return { name, folder: localPath, subpath };
}
