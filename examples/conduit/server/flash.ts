/** Carries a message across a redirect, to be shown once. @module */
import { readCookie, writeCookie } from "./cookies.ts";
import type { AppContext } from "./env.ts";

export function setFlash(c: AppContext, message: string): void {
  writeCookie(c, "flash", message, 60);
}

export function takeFlash(c: AppContext): string | undefined {
  const message = readCookie(c, "flash");
  if (message) writeCookie(c, "flash", "", 0);
  return message;
}
