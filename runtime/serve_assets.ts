/**
 * Links pages to the files that `ruitl assets` has built, and serves those files.
 *
 * @module
 */
import {
  type AssetManifest,
  type AssetOptions,
  useAssets,
} from "./assets/mod.ts";

export { type AssetManifest, type AssetOptions, useAssets };

/** Answers a request for an asset, and gives `undefined` for any other. */
export type AssetHandler = (request: Request) => Promise<Response> | undefined;

/** The part of `node:fs` that is used. Deno, Node and Bun all have it. */
interface FileSystem {
  readFileSync(path: string | URL, encoding: "utf8"): string;
  promises: { readFile(path: string | URL): Promise<Uint8Array<ArrayBuffer>> };
}

/** The encodings that a build writes, best first, and the suffix of each. */
const ENCODINGS = [["br", ".br"], ["gzip", ".gz"]];

/**
 * Makes every page link to the files in `folder`, and returns a handler that
 * serves them, compressed and cached as immutable. It serves only what the build
 * listed. If nothing has been built, pages still render.
 *
 * @example
 * ```ts
 * import { serveAssets } from "@ruitl/runtime/assets";
 *
 * const assets = serveAssets("build/assets");
 * const handle = (request: Request) => assets(request) ?? new Response("A page");
 * ```
 */
export function serveAssets(
  folder: string | URL,
  options: AssetOptions = {},
): AssetHandler {
  const fs = fileSystem();
  const base = String(folder).replace(/\/?$/, "/");
  const pathOf = (name: string) =>
    base.startsWith("file:")
      ? new URL(name, base)
      : base + decodeURIComponent(name);

  function load(): AssetManifest | undefined {
    try {
      const manifest = JSON.parse(
        fs.readFileSync(pathOf("manifest.json"), "utf8"),
      );
      useAssets(manifest, options);
      return manifest;
    } catch (error) {
      if (Object(error).code !== "ENOENT") throw error;
    }
  }

  let manifest = load();
  const prefix = options.prefix ?? manifest?.prefix ?? "/assets/";
  // A CDN fetches each file from this server, under the same path.
  const path = new URL(prefix, "http://host").pathname.replace(/\/?$/, "/");

  return (request) => {
    const { method, url } = request;
    if ((method !== "GET" && method !== "HEAD") || !url.includes(path)) return;
    const { pathname } = new URL(url);
    if (!pathname.startsWith(path)) return;
    // `ruitl dev` builds again without restarting the app.
    if (!manifest || manifest.dev) manifest = load();
    if (!manifest) {
      console.error(`There are no assets in ${folder}: run \`ruitl assets\``);
      return;
    }
    const name = pathname.slice(path.length);
    if (!Object.hasOwn(manifest.files, name)) return;
    const read = (suffix: string) =>
      fs.promises.readFile(pathOf(name + suffix));
    return send(request, manifest.files[name]!, manifest.dev, read);
  };
}

/** Not an import, so that a bundle for Workers can still use `useAssets`. */
function fileSystem(): FileSystem {
  const { process } = globalThis as {
    process?: { getBuiltinModule?(name: string): unknown };
  };
  const fs = process?.getBuiltinModule?.("node:fs");
  if (fs) return fs as FileSystem;
  throw new Error("serveAssets needs a file system: here, call useAssets");
}

async function send(
  request: Request,
  file: AssetManifest["files"][string],
  isDev: boolean,
  read: (suffix: string) => Promise<Uint8Array<ArrayBuffer>>,
): Promise<Response> {
  const headers = new Headers({
    "content-type": file.type,
    "cache-control": isDev ? "no-store" : "public, max-age=31536000, immutable",
    "x-content-type-options": "nosniff",
    // Browsers need this for modules and fonts that come through a CDN.
    "access-control-allow-origin": "*",
  });
  const [encoding, suffix = ""] = file.compressed &&
      ENCODINGS.find(([name]) => accepts(request, name!)) || [];
  if (encoding) headers.set("content-encoding", encoding);
  if (file.compressed) headers.set("vary", "Accept-Encoding");

  const whole = await read(suffix);
  const range = encoding ? undefined : rangeOf(request, whole.length);
  const body = whole.subarray(...range ?? []);
  if (range) {
    const [start, end] = range;
    headers.set("content-range", `bytes ${start}-${end - 1}/${whole.length}`);
  }
  headers.set("content-length", String(body.length));
  const status = range ? 206 : 200;
  return new Response(request.method === "HEAD" ? null : body, {
    status,
    headers,
  });
}

function accepts({ headers }: Request, encoding: string): boolean {
  return (headers.get("accept-encoding") ?? "").split(",").some((item) => {
    const [name, quality] = item.replaceAll(" ", "").split(";q=");
    return name === encoding && Number(quality ?? 1) > 0;
  });
}

/** Safari plays a video only if it can ask for a range. Other forms get the whole file. */
function rangeOf(
  { headers }: Request,
  size: number,
): [start: number, end: number] | undefined {
  const match = /^bytes=(\d+)-(\d*)$/.exec(headers.get("range") ?? "");
  if (!match) return;
  const start = Number(match[1]);
  const end = Math.min(match[2] ? Number(match[2]) + 1 : size, size);
  return start < end ? [start, end] : undefined;
}
