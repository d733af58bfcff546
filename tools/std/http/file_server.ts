/**
 * A stand-in for `@std/http/file-server`, without ranges, listings or a log.
 *
 * @module
 */
import { join } from "@std/path";
import { normalize } from "@std/path/posix";
// deno-lint-ignore no-import-prefix -- stand-ins stay out of the published manifest
import { lookup } from "npm:mrmime@2.0.1";

export interface ServeDirOptions {
  fsRoot?: string;
  urlRoot?: string;
  showDotfiles?: boolean;
  showIndex?: boolean;
  quiet?: boolean;
  headers?: string[];
}

const REASONS = {
  404: "Not Found",
  405: "Method Not Allowed",
  500: "Internal Server Error",
};

async function serveFile(
  req: Request,
  filePath: string,
): Promise<Response> {
  await req.body?.cancel();
  if (!isRead(req)) return refuse(405);
  const info = await statOf(filePath);
  if (!info || info.isDirectory) return refuse(404);

  const etag = `W/"${info.size}-${info.mtime?.getTime()}"`;
  const headers = new Headers({ etag });
  if (info.mtime) headers.set("last-modified", info.mtime.toUTCString());
  const type = filePath.endsWith(".ico")
    ? "image/vnd.microsoft.icon"
    : lookup(filePath);
  if (type) {
    const isText = type.startsWith("text/") || type === "application/json";
    headers.set("content-type", isText ? `${type}; charset=UTF-8` : type);
  }
  if (req.method === "GET" && req.headers.get("if-none-match") === etag) {
    return new Response(null, { status: 304, headers });
  }
  headers.set("content-length", String(info.size));
  const file = req.method === "GET" ? await Deno.open(filePath) : undefined;
  return new Response(file?.readable, { statusText: "OK", headers });
}

export async function serveDir(
  req: Request,
  opts: ServeDirOptions = {},
): Promise<Response> {
  if (!isRead(req)) return refuse(405);
  const response = await findAndServe(req, opts).catch(() => refuse(500));
  if (response.status === 301) return response;
  for (const header of opts.headers ?? []) {
    const colon = header.indexOf(":");
    response.headers.append(header.slice(0, colon), header.slice(colon + 1));
  }
  return response;
}

async function findAndServe(
  req: Request,
  { fsRoot = ".", urlRoot = "", showIndex = true, showDotfiles }:
    ServeDirOptions,
): Promise<Response> {
  const url = new URL(req.url);
  const redirect = (pathname: string) => {
    url.pathname = pathname;
    return Response.redirect(url, 301);
  };
  const asked = decodeURIComponent(url.pathname);
  const path = normalize(asked);
  if (!path.startsWith(`/${urlRoot}`)) return refuse(404);
  if (path !== asked) return redirect(path);

  const inside = path.replace(urlRoot, "").replace(/\/$/, "");
  if (!showDotfiles && inside.includes("/.")) return refuse(404);
  const target = join(fsRoot, inside);
  const info = await statOf(target);
  if (!info) return refuse(404);
  if (info.isDirectory !== path.endsWith("/")) {
    const { pathname } = url;
    return redirect(info.isDirectory ? `${pathname}/` : pathname.slice(0, -1));
  }
  if (!info.isDirectory) return serveFile(req, target);
  return showIndex ? serveFile(req, join(target, "index.html")) : refuse(404);
}

function isRead(req: Request): boolean {
  return req.method === "GET" || req.method === "HEAD";
}

function refuse(status: keyof typeof REASONS): Response {
  return new Response(REASONS[status], { status, statusText: REASONS[status] });
}

async function statOf(path: string): Promise<Deno.FileInfo | undefined> {
  try {
    return await Deno.stat(path);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}
