/** A local JSR, with only the parts that `deno publish` and `jsr:` imports use. */
import { walk } from "@std/fs";
import { join, relative, toFileUrl } from "@std/path";
import { extract } from "npm:tar@8.1.10";
import { installStandIns } from "../../tools/stand_ins.ts";
import { serveLocally } from "./served.ts";

/** A version of a package, with its files by paths such as `/mod.ts`. */
export interface Published {
  version: string;
  exports: Record<string, string>;
  files: Map<string, Uint8Array<ArrayBuffer>>;
}

/**
 * Serves what gets published to it, and the stand-ins as `@std`. It unpacks into
 * `folder`. Give `url` to Deno as `JSR_URL`, and hold it with `await using`.
 */
export async function serveJsr(folder: string) {
  const packages = new Map<string, Published>();
  const add = async (root: string) => {
    const manifest = await Deno.readTextFile(join(root, "deno.json"));
    const { name, version, exports } = JSON.parse(manifest);
    packages.set(name, { version, exports, files: await filesIn(root) });
  };
  const std = join(folder, "std");
  installStandIns(
    new URL("../../tools/std/", import.meta.url),
    toFileUrl(`${std}/`),
  );
  await spellOutImports(std);
  for (const { name } of Deno.readDirSync(std)) await add(join(std, name));

  const server = serveLocally(async (request) => {
    const { pathname } = new URL(request.url);
    if (request.method === "POST") {
      const cwd = await Deno.makeTempDir({ dir: folder });
      await Deno.writeFile(`${cwd}.tgz`, await request.bytes());
      await extract({ file: `${cwd}.tgz`, cwd });
      await add(cwd);
      return Response.json({ id: "done", status: "success", error: null });
    }
    if (pathname.startsWith("/api/")) {
      // Every scope and package exists, and no version does.
      const status = pathname.includes("/versions/") ? 404 : 200;
      return Response.json({}, { status });
    }
    const [, name, rest] = /^\/(@[^/]+\/[^/]+)\/(.*)/.exec(pathname) ?? [];
    const found = packages.get(name);
    return found && await answer(found, rest) ||
      new Response(null, { status: 404 });
  });
  return Object.assign(server, { packages });
}

/** Adds `jsr:` to imports, as publishing does: no import map applies to a package. */
async function spellOutImports(root: string): Promise<void> {
  for await (const { path } of walk(root, { exts: [".ts"] })) {
    const code = await Deno.readTextFile(path);
    const spelled = code.replaceAll(' from "@std/', ' from "jsr:@std/');
    await Deno.writeTextFile(path, spelled);
  }
}

async function answer({ version, exports, files }: Published, path: string) {
  if (path === "meta.json") {
    return Response.json({ versions: { [version]: {} } });
  }
  if (path === `${version}_meta.json`) {
    const manifest: Record<string, unknown> = {};
    for (const [name, bytes] of files) {
      const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
      manifest[name] = {
        size: bytes.length,
        checksum: `sha256-${hash.toHex()}`,
      };
    }
    return Response.json({ exports, manifest });
  }
  const bytes = files.get(path.slice(version.length));
  return bytes && new Response(bytes);
}

async function filesIn(root: string): Promise<Published["files"]> {
  const files: Published["files"] = new Map();
  for await (const { path } of walk(root, { includeDirs: false })) {
    const name = relative(root, path).replaceAll("\\", "/");
    files.set(`/${name}`, await Deno.readFile(path));
  }
  return files;
}
