/** Turns components into Hono's responses, for browsers and for htmx. @module */
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { ComponentContext, type Html } from "@ruitl/runtime";
import { localPath } from "../lib/paths.ts";
import { FLASH, VIEWER } from "../templates/context.ts";
import { type AppContext, RELOAD_URL } from "./env.ts";
import { takeFlash } from "./flash.ts";

/** Whether htmx is asking for a part of a page. */
export function isPartial(c: AppContext): boolean {
  return c.req.header("hx-request-type") === "partial";
}

/** Sends `page`. If `fragment` is given, htmx gets only that part of it. */
export function render(
  c: AppContext,
  page: Html,
  options: { status?: ContentfulStatusCode; fragment?: string } = {},
): Response {
  const context = ComponentContext.fromRequest(c.req.raw)
    .withNonce(nonceFor(c))
    .withEnv("RUITL_RELOAD_URL", RELOAD_URL)
    .withData(VIEWER, c.var.viewer)
    .withData(FLASH, isPartial(c) ? undefined : takeFlash(c));
  const { body } = page.toResponse({
    context,
    fragment: isPartial(c) ? options.fragment : undefined,
    onError: console.error,
  });
  // This keeps the cookies and headers that have been set on `c`.
  return c.newResponse(body, options.status ?? 200, {
    "content-type": "text/html; charset=utf-8",
    "cache-control": "no-store",
  });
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

/**
 * A fragment's styles must pass the policy of the page that it lands in, so the
 * layout has htmx send that page's nonce. Other sites cannot set the header.
 */
function nonceFor(c: AppContext): string {
  const pageNonce = isPartial(c) ? c.req.header("x-page-nonce") : undefined;
  return pageNonce ?? c.get("secureHeadersNonce") ?? "";
}
