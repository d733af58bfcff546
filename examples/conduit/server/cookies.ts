/** Cookies that scripts cannot read and other sites' forms do not send. @module */
import { getCookie, setCookie } from "hono/cookie";
import type { AppContext } from "./env.ts";

export function readCookie(c: AppContext, name: string): string | undefined {
  return getCookie(c, name, prefix(c));
}

/** A lifetime of 0 seconds deletes the cookie. */
export function writeCookie(
  c: AppContext,
  name: string,
  value: string,
  seconds: number,
): void {
  setCookie(c, name, value, {
    httpOnly: true,
    sameSite: "Lax",
    maxAge: seconds,
    prefix: prefix(c),
  });
}

/** `__Host-` keeps a cookie to HTTPS, and stops subdomains from setting it. */
function prefix(c: AppContext): "host" | undefined {
  return c.var.origin.startsWith("https:") ? "host" : undefined;
}
