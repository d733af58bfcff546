/** The status, headers and body of a page's `Response`. @module */
import { ignore } from "../core/mod.ts";

const TYPE = "text/html; charset=utf-8";

/** Whether a response with this status must have no body. */
export function forbidsBody(status: number | undefined): boolean {
  return status === 204 || status === 205 || status === 304;
}

/** A copy of `init` that says HTML, unless it names another type. */
export function responseInit(init?: ResponseInit): ResponseInit {
  if (!init?.headers) return { ...init, headers: { "content-type": TYPE } };
  const headers = new Headers(init.headers);
  if (!headers.has("content-type")) headers.set("content-type", TYPE);
  return { ...init, headers };
}

let probed: unknown;
let copying: unknown;

/**
 * Whether `new Response(bytes)` has been seen to copy the bytes. The standard
 * says that it does, but adapters for Node replace the global with a lazy class
 * that keeps them, and would then send one user another's page.
 */
export function responseCopies(): boolean {
  const current = Response;
  if (probed !== current) {
    probed = current;
    const bytes = new Uint8Array(1 << 14).fill(1);
    const response = new current(bytes.subarray(1));
    bytes.fill(0);
    response.arrayBuffer().then((body) => {
      if (new Uint8Array(body)[0]) copying = current;
    }, ignore);
  }
  return copying === current;
}
