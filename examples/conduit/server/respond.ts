/** Turns components into Hono's responses, for browsers and for htmx. @module */
import { Toast } from "@example/ui";
import { ComponentContext, type Html } from "@ruitl/runtime";
import * as htmx from "@ruitl/runtime/htmx";
import { localPath } from "../lib/paths.ts";
import { FLASH, VIEWER } from "../templates/context.ts";
import { type AppContext, RELOAD_URL } from "./env.ts";
import { takeFlash } from "./flash.ts";

/** Whether htmx is asking for a part of a page. */
export function isPartial(c: AppContext): boolean {
  return htmx.isPartial(c.req.raw);
}

/** Sends `page`. If `fragment` is given, htmx gets only that part of it. */
export async function render(
  c: AppContext,
  page: Html,
  options: { status?: number; fragment?: string } = {},
): Promise<Response> {
  const context = ComponentContext.fromRequest(c.req.raw)
    .withNonce(c.get("secureHeadersNonce"))
    .withEnv("RUITL_RELOAD_URL", RELOAD_URL)
    .withData(VIEWER, c.var.viewer)
    .withData(FLASH, isPartial(c) ? undefined : takeFlash(c));
  // The browser cannot fetch the answer to a form again, so it needs a copy for Back.
  const cache = c.req.method === "POST" ? "private, no-cache" : "no-store";
  const response = await htmx.respond(c.req.raw, page, {
    ...options,
    context,
    headers: { "cache-control": cache },
    onError: console.error,
  });
  // This keeps the cookies and headers that have been set on `c`.
  return c.newResponse(response.body, response);
}

/** Shows htmx an error over the page, which stays as it is. */
export function toast(
  c: AppContext,
  message: Html,
  status: number,
): Promise<Response> {
  c.header("hx-retarget", "#toasts");
  c.header("hx-reswap", "innerHTML");
  return render(c, Toast({ tone: "danger", children: message }), { status });
}

/** Sends the browser to another page, also when htmx made the request. */
export function redirect(c: AppContext, path: string): Response {
  return isPartial(c)
    ? c.body(null, 204, { "hx-redirect": path })
    : c.redirect(path, 303);
}

/** The page that the request came from. */
export function previousPath(c: AppContext): string {
  return localPath(c.req.header("referer"), c.var.origin);
}
