/** Serves a built site for `ruitl dev`. @module */
import { serveDir } from "@std/http/file-server";
import { join } from "@std/path";
import { tryStat } from "../fs/mod.ts";
import type { Config } from "../project/mod.ts";

/** Names that no outsider's DNS can point here: addresses, and `localhost`. */
const ALWAYS_ALLOWED = /^(?:(?:.+\.)?localhost|\d+(?:\.\d+){3}|\[.+\])$/;

/**
 * The refusal for a request to a host name that the project does not list.
 * Otherwise any web page could read the site, by pointing a name of its own at
 * this computer (DNS rebinding).
 */
export function refuseForeignHost(
  request: Request,
  { server, dev }: Config,
): Response | undefined {
  const host = URL.parse(request.url)?.hostname ?? "";
  const isListed = [server.host, ...dev.allowedHosts]
    .map((name) => name.toLowerCase())
    .some((it) => it.startsWith(".") ? `.${host}`.endsWith(it) : host === it);
  if (isListed || ALWAYS_ALLOWED.test(host)) return undefined;
  return new Response(
    `ruitl dev does not answer to the host "${host}". To allow it, add it to ` +
      "`allowed_hosts` under `[dev]` in ruitl.toml.\n",
    { status: 403 },
  );
}

/** Answers from the files in `folder`, which a build wrote and has no links. */
export function serveBuiltFile(
  request: Request,
  folder: string,
): Response | Promise<Response> {
  // `serveDir` gives 500 for a path that it cannot decode or look up.
  let path;
  try {
    path = decodeURIComponent(new URL(request.url).pathname);
  } catch {
    return new Response("The path is not validly encoded.\n", { status: 400 });
  }
  const segments = path.split(/[\\/]/);
  if (segments.includes("..") || !tryStat(join(folder, ...segments))) {
    return new Response(null, { status: 404 });
  }
  // A route may be under `/.well-known/`.
  return serveDir(request, { fsRoot: folder, quiet: true, showDotfiles: true });
}
