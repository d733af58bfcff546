/**
 * Answers htmx 2 and 4, and browsers without htmx, from one handler.
 *
 * @module
 */
import {
  ComponentContext,
  type RenderOptions,
  type SwapOptions,
} from "./core/mod.ts";
import { forbidsBody, type Html, responseInit } from "./page/mod.ts";

/** The request's headers that decide what {@linkcode respond} sends. */
const VARY =
  "HX-Request, HX-Request-Type, HX-Boosted, HX-History-Restore-Request";

function isFromHtmx({ headers }: Request): boolean {
  return headers.has("hx-request") || headers.has("hx-history-restore-request");
}

/**
 * Whether htmx is asking for a part of a page. A boosted link and the Back
 * button ask for all of it.
 */
export function isPartial(request: Request): boolean {
  const { headers } = request;
  if (headers.get("hx-history-restore-request") === "true") return false;
  // htmx 4 says which it wants. htmx 2 does not send this header.
  const type = headers.get("hx-request-type");
  if (type !== null) return type === "partial";
  return isFromHtmx(request) && headers.get("hx-boosted") !== "true";
}

function swapOf(request: Request): SwapOptions["swap"] {
  if (!isFromHtmx(request)) return;
  const isNavigation = request.headers.has("hx-boosted") ||
    request.headers.has("hx-history-restore-request");
  return isNavigation ? "body" : "part";
}

/**
 * Like `page.toResponse(options)`, but `options.fragment` applies only when htmx
 * asks for a part of the page. The context is the request's unless one is given.
 *
 * @example
 * ```ts
 * import { html } from "@ruitl/runtime";
 * import { respond } from "@ruitl/runtime/htmx";
 *
 * const handle = (request: Request) => respond(request, html`<h1>Tea</h1>`);
 * ```
 */
export async function respond(
  request: Request,
  page: Html,
  options: RenderOptions & ResponseInit = {},
): Promise<Response> {
  const headers = new Headers(options.headers);
  headers.append("vary", VARY);
  const all: SwapOptions & ResponseInit = {
    ...options,
    headers,
    swap: swapOf(request),
    context: options.context ?? ComponentContext.fromRequest(request),
    fragment: isPartial(request) ? options.fragment : undefined,
  };
  if (!all.swap || forbidsBody(options.status)) {
    return page.toResponse(all);
  }
  // htmx swaps only once it has the whole response, so streaming gains nothing.
  return new Response(await page.renderAsync(all), responseInit(all));
}
